// The options that are lists, cell by cell. A model's grid and its price list both stand on this.
import type { Column, FieldKey, Setting } from "../../pkg/lotlab.js";
import { modelGuide } from "./catalogue.js";
import { own, withEntry } from "./records.js";
import { withTypedMoved } from "./typed.js";
import { type Work, withOption } from "./work.js";

export type Content = number | string | undefined;
type Row = Content | null | (Content | null)[] | Record<string, Content>;

/** A list, and the place of one cell in each of its rows. */
export type ListColumn = Pick<Column, "option" | "key">;
export type ListCell = ListColumn & { row: number };
type ListKey = Extract<FieldKey, { row: number }>;

export function cellKey({ option, key }: ListColumn, row: number): FieldKey {
  return { place: "cell", option, row, key };
}

export function isListKey(key: FieldKey): key is ListKey {
  return key.place === "cell" || key.place === "tier";
}

/** The option that holds the price list of the work's model. */
export function priceListOf({ scenario }: Work): string | undefined {
  return modelGuide(scenario.model)?.price_list ?? undefined;
}

/** The cell that a key names, if it names one. */
export function cellNamed(work: Work, key: FieldKey): ListCell | undefined {
  if (key.place === "cell") return key;
  const option = priceListOf(work);
  if (key.place !== "tier" || option === undefined) return undefined;
  return { option, row: key.row, key: key.part === "Quantity" ? 0 : 1 };
}

export function isInColumn(key: FieldKey, column: ListColumn): key is ListKey {
  return key.place === "cell" && key.option === column.option && key.key === column.key;
}

export function rowsOf({ scenario }: Work, option: string): Row[] {
  const rows = own(scenario.options, option);
  return Array.isArray(rows) ? rows : [];
}

export function contentOf(work: Work, { option, key }: ListColumn, index: number): Content {
  const row = rowsOf(work, option)[index];
  const content = key === null ? row : own(row as Record<string, Content>, String(key));
  return (content as Content | null) ?? undefined;
}

/** A row is a bare number, a pair or an object, as the column's key is null, a place or a name. */
function rowWith(row: Row, key: ListColumn["key"], content: Content): Row {
  if (key === null) return content ?? null;
  if (typeof key === "string") return withEntry(row as Record<string, Content>, key, content);
  return Object.assign([null, null], row, { [key]: content ?? null });
}

export function withRows(work: Work, option: string, rows: Row[]): Work {
  return withOption(work, option, rows as Setting);
}

/** Sets a column's cells from a row down. The list grows to hold them. */
export function withCells(work: Work, column: ListColumn, first: number, cells: Content[]): Work {
  const rows = [...rowsOf(work, column.option)];
  while (rows.length < first) rows.push(rowWith(undefined, column.key, undefined));
  for (const [down, cell] of cells.entries()) {
    rows[first + down] = rowWith(rows[first + down], column.key, cell);
  }
  return withRows(work, column.option, rows);
}

/** Changes the rows of each of these lists that has any. */
export function withEachList(work: Work, options: string[], change: (rows: Row[]) => Row[]): Work {
  let next = work;
  for (const option of options) {
    const rows = rowsOf(work, option);
    if (rows.length > 0) next = withRows(next, option, change(rows));
  }
  return next;
}

/** Removes a row of these lists. Text typed in a later row moves up with it. */
export function withoutRow(work: Work, options: string[], removed: number): Work {
  const moved = withTypedMoved(work, (key) => {
    if (!isListKey(key) || key.row < removed) return key;
    return key.row === removed ? undefined : { ...key, row: key.row - 1 };
  });
  return withEachList(moved, options, (rows) => rows.filter((_, row) => row !== removed));
}
