// A desk's contents in the tab's storage, where they wait out a reload. That storage ends with the
// tab, so the next user of a shared computer finds nothing. Work is kept as a scenario file, which
// a later release can open too.
import { attempt } from "../solver/wasm.js";
import { type Contents, contentsOf } from "./contents.js";
import { asDocument, opened } from "./document.js";
import { type OpenedFile, type Sales, type Sheet, openedFile } from "./spreadsheets.js";
import type { Work } from "./work.js";

/** What is used of the browser's `Storage`. Any call may throw. */
export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** No browser keeps more characters than this. */
const MOST_BYTES = 5 * 2 ** 20;
/** A call takes only so many arguments. */
const BYTES_AT_ONCE = 2 ** 13;

/** The files' bytes have keys of their own, so that one too large costs nothing else. */
type FileRole = "sheet" | "sales";

interface Kept {
  work: string;
  shelved: string[];
  beforeLesson?: string;
  exercise?: string;
  sheet?: Omit<Sheet, "bytes">;
  sales: Omit<Sales, "file"> & { fileName?: string };
}

export interface Restored {
  contents: Contents;
  /** The names of the files that there was no room for. */
  lost: string[];
}

function asFile(work: Work): string {
  return JSON.stringify(asDocument(work));
}

function fromFile(json: string | undefined): Work | undefined {
  const saved = json && attempt("open_file", new TextEncoder().encode(json)).value;
  return saved ? opened(saved) : undefined;
}

/** One character for each byte. */
function asText(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    text += String.fromCharCode(...bytes.subarray(start, start + BYTES_AT_ONCE));
  }
  return text;
}

function keptOf({ work, shelved, beforeLesson, exercise, sheet, sales }: Contents): Kept {
  const { file, ...settings } = sales;
  const withoutRows = sheet && { ...sheet, bytes: undefined, view: undefined };
  return {
    work: asFile(work),
    shelved: Object.values(shelved).map(asFile),
    beforeLesson: beforeLesson && asFile(beforeLesson),
    exercise: exercise && asFile(exercise),
    sheet: withoutRows,
    sales: { ...settings, fileName: file?.name },
  };
}

export function forget(store: Store, key: string): void {
  for (const name of [key, `${key} sheet`, `${key} sales`]) store.removeItem(name);
}

/** Keeps as much as there is room for. */
export function keep(store: Store, key: string, contents: Contents): void {
  const files = { sheet: contents.sheet, sales: contents.sales.file };
  const put = (name: string, text: string): void => {
    try {
      store.setItem(name, text);
    } catch {
      // It is missed when it is looked for.
    }
  };
  forget(store, key);
  put(key, JSON.stringify(keptOf(contents)));
  for (const [role, file] of Object.entries(files)) {
    if (file && file.bytes.length <= MOST_BYTES) put(`${key} ${role}`, asText(file.bytes));
  }
}

export function restore(store: Store, key: string): Restored | undefined {
  const kept = JSON.parse(store.getItem(key) ?? "null") as Kept | null;
  const work = fromFile(kept?.work);
  if (!kept || !work) return undefined;

  const lost: string[] = [];
  const fileOf = (role: FileRole, name: string | undefined): OpenedFile | undefined => {
    const text = store.getItem(`${key} ${role}`);
    if (name === undefined) return undefined;
    if (text === null) return void lost.push(name);
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    return openedFile(name, bytes);
  };
  const table = fileOf("sheet", kept.sheet?.name);
  const { fileName, ...sales } = kept.sales;
  const shelved = kept.shelved.flatMap((json) => fromFile(json) ?? []);
  const contents = {
    ...contentsOf(work),
    shelved: Object.fromEntries(shelved.map((left) => [left.scenario.model, left])),
    beforeLesson: fromFile(kept.beforeLesson),
    exercise: fromFile(kept.exercise),
    sheet: kept.sheet && table && { ...kept.sheet, ...table },
    sales: { ...sales, file: fileOf("sales", fileName) },
  };
  return { contents, lost };
}
