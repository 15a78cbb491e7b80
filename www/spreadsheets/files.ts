// Files that are opened, dropped or pasted, and where each goes. None leaves the browser.
import { type TemplateResult, html } from "lit";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { opened } from "../state/document.js";
import { isPractising } from "../state/exercise.js";
import { gridOf, withTable } from "../state/grid.js";
import { NO_SALES, newSheet, openedFile } from "../state/spreadsheets.js";
import { rootOf } from "../widgets/events.js";

/** Enough for the reader to see that a file is over its limit, without loading all of a huge one. */
const MOST_BYTES_READ = 21 * 2 ** 20;
/** How far into a file to look for its first sign. */
const MOST_BYTES_SNIFFED = 4096;

/** Whether the first sign is a brace, in UTF-8 or UTF-16. */
function isScenario(bytes: Uint8Array): boolean {
  const isVisibleAscii = (byte: number): boolean => byte > 0x20 && byte < 0x80;
  return bytes.subarray(0, MOST_BYTES_SNIFFED).find(isVisibleAscii) === "{".charCodeAt(0);
}

export function takeBytes(desk: Desk, name: string, bytes: Uint8Array): void {
  const grid = gridOf(desk.work);
  const { tab } = desk.view;
  if (/\.json$/i.test(name) || isScenario(bytes)) {
    desk.tryTo(() => desk.open(opened(call("open_file", bytes))));
  } else if (tab === "sales") {
    desk.change({ sales: { ...NO_SALES, file: openedFile(name, bytes) } });
  } else if (grid && tab !== "table") {
    desk.tryTo(() => desk.edit(withTable(desk.work, grid, bytes)));
  } else {
    desk.change({ sheet: newSheet(openedFile(name, bytes)) });
    desk.lookAt({ tab: "table", charts: null });
  }
}

async function takeFile(desk: Desk, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    takeBytes(desk, file.name, new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()));
  } catch {
    desk.notify(`“${file.name}” cannot be read. Is it a folder, or open in another program?`);
  }
}

/** The calculator's one file input, which is hidden. */
export function fileInput(desk: Desk): TemplateResult {
  const take = async (event: Event): Promise<void> => {
    const picker = event.target as HTMLInputElement;
    await takeFile(desk, picker.files?.[0]);
    picker.value = "";
  };
  return html`<input
    type="file"
    accept=".json,.csv,.tsv,.txt,.xlsx,.xlsm"
    hidden
    @change=${take}
  />`;
}

export function askForFile(event: Event): void {
  rootOf(event).querySelector<HTMLElement>("[type=file]")?.click();
}

/** Handles both `dragover` and `drop`. What a teacher has arranged takes no files. */
export function takeDroppedFile(desk: Desk, event: DragEvent): void {
  const isClosed = desk.view.locked.length > 0 || desk.view.bare || isPractising(desk.work);
  if (!event.dataTransfer?.types.includes("Files") || isClosed) return;
  event.preventDefault();
  if (event.type === "drop") void takeFile(desk, event.dataTransfer.files[0]);
}
