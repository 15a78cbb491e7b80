// A model's lists, seen as the cells of one grid. A cell's text has the key `list.option.row.key`.
import type { Column, Grid, Setting } from "../../pkg/lotlab.js";
import { type Work, handbook, own, withEntry } from "./work.js";

export type Content = number | string | undefined;
type Row = Content | null | (Content | null)[] | Record<string, Content>;
type Place = Pick<Column, "option" | "key">;

/** The grid of the work's model, if it is in use. */
export function gridOf({ scenario }: Work): Grid | undefined {
  const grid = handbook().grids.find(([model]) => model === scenario.model)?.[1];
  const choice = grid?.only_with;
  return choice && scenario.options?.[choice.option] !== choice.word ? undefined : grid;
}

export function cellKey({ option, key }: Place, row: number): string {
  return `list.${option}.${row}.${key ?? ""}`;
}

/** The cell that a key names, if it names one. */
export function cellAt(name: string): [Place, number] | undefined {
  const [kind, option = "", row, key = ""] = name.split(".");
  if (kind !== "list") return undefined;
  return [{ option, key: /^\d$/.test(key) ? Number(key) : key || null }, Number(row)];
}

export function rowsOf({ scenario }: Work, option = ""): Row[] {
  const rows = own(scenario.options, option);
  return Array.isArray(rows) ? rows : [];
}

export function cellOf(work: Work, { option, key }: Place, index: number): Content {
  const row = rowsOf(work, option)[index];
  return (key === null ? (row as Content) : own(row as Record<string, Content>, String(key))) ?? undefined;
}

/** A list of numbers has no keys, and a list of pairs has the keys 0 and 1. */
function rowWith(row: Row, key: Column["key"], content: Content): Row {
  if (key === null) return content ?? null;
  if (typeof key === "string") return withEntry(row as Record<string, Content>, key, content);
  return Object.assign([null, null], row, { [key]: content ?? null });
}

export function withRows(work: Work, option: string, rows: Row[] | undefined): Work {
  const options = withEntry(work.scenario.options, option, rows as Setting | undefined);
  return { ...work, scenario: { ...work.scenario, options } };
}

/** Sets a column's cells from a row down. The list grows to hold them. */
export function withCells(work: Work, place: Place, first: number, cells: Content[]): Work {
  const rows = [...rowsOf(work, place.option)];
  while (rows.length < first) rows.push(rowWith(undefined, place.key, undefined));
  cells.forEach(
    (cell, down) => (rows[first + down] = rowWith(rows[first + down], place.key, cell)),
  );
  return withRows(work, place.option, rows);
}

/** Moves each cell's text to the row that `move` gives, or drops it. */
export function withTextsMoved(
  work: Work,
  move: (place: Place, row: number) => number | undefined,
): Work {
  const typed = Object.entries(work.view.typed).flatMap(([name, text]) => {
    const cell = cellAt(name);
    if (!cell) return [[name, text] as const];
    const moved = move(...cell);
    return moved === undefined ? [] : [[cellKey(cell[0], moved), text] as const];
  });
  return { ...work, view: { ...work.view, typed: Object.fromEntries(typed) } };
}

/** Changes the rows of every list that the grid has. */
export function withEachList(work: Work, grid: Grid, change: (rows: Row[]) => Row[]): Work {
  const options = [...new Set(grid.columns.map(({ option }) => option))];
  return options
    .filter((option) => rowsOf(work, option).length > 0)
    .reduce((next, option) => withRows(next, option, change(rowsOf(next, option))), work);
}

export function withoutSingle(work: Work, column: Column): Work {
  const name = column.replaces;
  if (name === null) return work;
  return {
    scenario: { ...work.scenario, params: withEntry(work.scenario.params, name, undefined) },
    view: { ...work.view, typed: withEntry(work.view.typed, `params.${name}`, undefined) },
  };
}

/** Takes in pasted rows, in which a column that was not pasted is null. From the top, they are the whole list. */
export function withPasted(
  work: Work,
  grid: Grid,
  first: number,
  rows: (number | string | null)[][],
): Work {
  const end = first + rows.length;
  const pasted = grid.columns.filter((_, index) => rows.some((row) => row[index] !== null));
  const isWhole = first === 0 && pasted[0] === grid.columns[0];
  // New items must not inherit cells from those that they replace.
  const kept = isWhole && pasted.length > 1 && pasted[0]?.key !== null ? 0 : end;
  const isReplaced = (place: Place, row: number): boolean =>
    row >= first && row < end && pasted.some((column) => cellKey(column, 0) === cellKey(place, 0));
  work = withTextsMoved(work, (place, row) =>
    isReplaced(place, row) || (isWhole && row >= kept) ? undefined : row,
  );
  if (isWhole) work = withEachList(work, grid, (all) => all.slice(0, kept));
  const typed: Record<string, string> = {};
  for (const column of pasted) {
    const cells = rows.map((row, down) => {
      const cell = row[grid.columns.indexOf(column)] ?? "";
      if (typeof cell === "number" || column.unit === null) return cell;
      if (cell) typed[cellKey(column, first + down)] = cell;
      return undefined;
    });
    work = withCells(withoutSingle(work, column), column, first, cells);
  }
  return { ...work, view: { ...work.view, typed: { ...work.view.typed, ...typed } } };
}
