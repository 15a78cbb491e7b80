// The spreadsheets at hand. They are no part of the work, so no link or file holds them.
import type { SalesRequest, TableSort, TableView } from "../../pkg/lotlab.js";

export interface OpenedFile {
  name: string;
  bytes: Uint8Array;
  /** Differs for each file that is opened. */
  serial: number;
}

/** A table of items, and how the user is looking at it. */
export interface Sheet extends OpenedFile {
  headings: (string | null)[];
  /** Stands for the decimal mark, where the user has chosen it. */
  locale?: string;
  /** Null for the file's order. */
  sort: TableSort | null;
  first: number;
  isStopped: boolean;
  /** The latest that is known of it. */
  view?: TableView;
}

export interface Sales extends Omit<SalesRequest, "model" | "locale"> {
  /** What is typed or pasted, unless the sales come from a file. */
  text: string;
  file?: OpenedFile;
}

export const NO_SALES: Sales = { text: "", is_day_first: null, period: null, is_from_start: false };

let files = 0;

export function openedFile(name: string, bytes: Uint8Array): OpenedFile {
  return { name, bytes, serial: ++files };
}

export function newSheet(file: OpenedFile): Sheet {
  return { ...file, headings: [], sort: null, first: 0, isStopped: false };
}
