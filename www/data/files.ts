// Files that are opened, dropped or pasted, and where each goes. None leaves the browser.
import type { SalesRequest, TableView } from "../../pkg/lotlab.js";
import { fillGrid } from "../form/grid.js";
import { isPractising } from "../practice/student.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { opened } from "../state/document.js";
import { gridOf } from "../state/lists.js";

/** Enough for the reader to see that a file is over its limit, without loading all of a huge one. */
const MOST_BYTES_READ = 21 * 2 ** 20;

/** A table of items, and how the user is looking at it. */
export interface Sheet {
  name: string;
  bytes: Uint8Array;
  /** Differs for each file that is opened. */
  serial: number;
  headings: (string | null)[];
  /** Stands for the decimal mark, where the user has chosen it. */
  locale?: string;
  sort: number;
  first: number;
  isStopped: boolean;
  /** The latest that is known of it. */
  view?: TableView;
}

export interface Sales extends Omit<SalesRequest, "model" | "locale"> {
  /** What is typed or pasted, unless the sales come from a file. */
  text: string;
  file?: Pick<Sheet, "name" | "bytes" | "serial">;
}

export const NO_SALES: Sales = { text: "", is_day_first: null, period: null, is_from_start: false };

let serial = 0;

/** Whether the first sign is a brace, in UTF-8 or UTF-16. */
function isScenario(bytes: Uint8Array): boolean {
  return bytes.subarray(0, 4096).find((byte) => byte > 0x20 && byte < 0x80) === 0x7b;
}

export function takeBytes(desk: Desk, name: string, bytes: Uint8Array): void {
  const [grid, { tab }] = [gridOf(desk.work), desk.view];
  if (/\.json$/i.test(name) || isScenario(bytes)) {
    desk.tryTo(() => desk.edit(opened(call("open_file", bytes))));
  } else if (tab === "sales") {
    desk.sales = { ...NO_SALES, file: { name, bytes, serial: ++serial } };
    desk.redraw();
  } else if (grid && tab !== "table") {
    fillGrid(desk, grid, bytes);
  } else {
    desk.sheet = {
      name,
      bytes,
      serial: ++serial,
      headings: [],
      sort: 0,
      first: 0,
      isStopped: false,
    };
    desk.setView({ tab: "table", charts: null }, "tab");
  }
}

async function takeFile(desk: Desk, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    takeBytes(desk, file.name, new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()));
  } catch {
    desk.notice = `“${file.name}” cannot be read. Is it a folder, or open in another program?`;
    desk.redraw();
  }
}

/** Asks for a file, through the calculator's one file input. */
export function askForFile(event: Event): void {
  const root = (event.target as Element).getRootNode() as ShadowRoot;
  root.querySelector<HTMLElement>("[type=file]")?.click();
}

export async function takeChosenFile(desk: Desk, picker: HTMLInputElement): Promise<void> {
  await takeFile(desk, picker.files?.[0]);
  picker.value = "";
}

/** Handles both `dragover` and `drop`. What a teacher has arranged takes no files. */
export function takeDroppedFile(desk: Desk, event: DragEvent): void {
  const isClosed = desk.view.locked.length > 0 || desk.view.bare || isPractising(desk.work);
  if (!event.dataTransfer?.types.includes("Files") || isClosed) return;
  event.preventDefault();
  if (event.type === "drop") void takeFile(desk, event.dataTransfer.files[0]);
}
