// The editable grid of a model's lists, which takes a paste from a spreadsheet.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Column, Grid } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { locale, readingOf, withText } from "../state/fields.js";
import {
  cellAt,
  cellKey,
  cellOf,
  rowsOf,
  withCells,
  withEachList,
  withPasted,
  withRows,
  withTextsMoved,
  withoutSingle,
} from "../state/lists.js";
import { own } from "../state/work.js";
import { focusField } from "./add.js";
import { message, textField } from "./text-field.js";

/** How many rows are on the form at a time. */
const PAGE = 24;

/** Fills the grid from a file or from pasted text. */
export function fillGrid(desk: Desk, grid: Grid, bytes: Uint8Array, row = 0, column = 0): void {
  desk.tryTo(() => {
    const rows = call("page_split_grid", desk.model.id, bytes, column, locale(desk.work));
    desk.edit(withPasted(desk.work, grid, row, rows));
  });
}

/** A model needs its first three columns of a row, and the others are there on request. */
function isNeeded(grid: Grid, column: Column): boolean {
  return column.option === grid.columns[0]?.option && grid.columns.indexOf(column) < 3;
}

function isInUse({ work }: Desk, grid: Grid, column: Column): boolean {
  const isFilled = (_: unknown, row: number): boolean =>
    cellOf(work, column, row) !== undefined || Object.hasOwn(work.view.typed, cellKey(column, row));
  return isNeeded(grid, column) || rowsOf(work, column.option).some(isFilled);
}

function addColumn(desk: Desk, column: Column, count: number): void {
  const single = column.replaces && own(desk.form.scenario.params, column.replaces);
  const cells = Array<number | undefined>(count).fill(
    typeof single === "number" ? single : undefined,
  );
  const work = withCells(withoutSingle(desk.work, column), column, 0, cells);
  desk.edit(cells[0] === undefined ? withText(work, cellKey(column, 0), "") : work);
}

function removeColumn(desk: Desk, column: Column, count: number): void {
  const work = withTextsMoved(desk.work, (place, row) =>
    cellKey(place, 0) === cellKey(column, 0) ? undefined : row,
  );
  desk.edit(
    column.key !== null
      ? withCells(work, column, 0, Array<undefined>(count).fill(undefined))
      : withRows(work, column.option, undefined),
  );
}

function removeRow(desk: Desk, grid: Grid, removed: number): void {
  const work = withTextsMoved(desk.work, (_, row) =>
    row === removed ? undefined : row - Number(row > removed),
  );
  desk.edit(withEachList(work, grid, (rows) => rows.filter((_, row) => row !== removed)));
}

/** A new row starts as a copy of the last, so that the answer stays. */
function addRow(desk: Desk, columns: Column[], count: number): void {
  const { scenario, view } = desk.work;
  const read = { scenario: desk.form.scenario, view };
  const copied = (column: Column): number | string | undefined =>
    column.unit === null ? "" : (cellOf(read, column, count - 1) ?? (count === 0 ? 1 : undefined));
  desk.gridStart = count - (count % PAGE);
  desk.edit(
    columns.reduce((work, column) => withCells(work, column, count, [copied(column)]), {
      scenario,
      view,
    }),
  );
}

function cell(desk: Desk, grid: Grid, column: Column, row: number): TemplateResult {
  const label = `${grid.row} ${row + 1}, ${column.meaning.toLowerCase()}`;
  const [key, disabled] = [cellKey(column, row), desk.isLocked(column.option)];
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/\S\s*[\t\r\n]\s*\S/.test(text) && !/^([\d.,]+[,;]? +){3}/.test(text)) return;
    event.preventDefault();
    fillGrid(desk, grid, new TextEncoder().encode(text), row, grid.columns.indexOf(column));
  };
  if (column.unit !== null) {
    const { input } = textField(desk, key, { label, disabled });
    return html`<td @paste=${paste} title=${readingOf(desk.work, key)?.understood ?? nothing}>
      ${input}
    </td>`;
  }
  const rename = (event: Event): void =>
    desk.edit(withCells(desk.work, column, row, [textOf(event)]), key);
  return html`<td class="name" @paste=${paste}>
    <input
      id=${key}
      type="text"
      aria-label=${label}
      ?disabled=${disabled}
      .value=${live(String(cellOf(desk.work, column, row) ?? ""))}
      @input=${rename}
    />
  </td>`;
}

/** Enter and the vertical arrows move between rows, as in a spreadsheet. */
function moveFocus(event: KeyboardEvent): void {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const at = cellAt((event.target as Element).id);
  if (step && at) focusField(event, cellKey(at[0], at[1] + step));
}

function pager(desk: Desk, start: number, count: number): TemplateResult | typeof nothing {
  if (count <= PAGE) return nothing;
  const starts = Array.from({ length: Math.ceil(count / PAGE) }, (_, page) => page * PAGE);
  const pages = starts.map(
    (at) => [String(at), `${at + 1}–${Math.min(at + PAGE, count)} of ${count}`] as const,
  );
  const turn = (event: Event): void => {
    desk.gridStart = Number(textOf(event));
    desk.redraw();
  };
  return html`<select aria-label="Rows shown" @change=${turn}>
    ${options(pages, String(start))}
  </select>`;
}

export function gridField(desk: Desk, grid: Grid): TemplateResult {
  const first = grid.columns[0]?.option ?? "";
  const [count, disabled] = [rowsOf(desk.work, first).length, desk.isLocked(first)];
  const columns = grid.columns.filter((column) => isInUse(desk, grid, column));
  const absent = grid.columns.filter((column) => !columns.includes(column));
  const start = desk.gridStart < count ? desk.gridStart : 0;
  const shown = Array.from({ length: Math.min(PAGE, count - start) }, (_, row) => start + row);
  const isAtFault = grid.columns.some(({ option }) => option === desk.problem?.field);
  const heading = (column: Column): TemplateResult =>
    html`<th scope="col">
      ${isNeeded(grid, column) || disabled ? nothing : html`<button class="remove" aria-label="Remove the column ${column.meaning}" @click=${() => removeColumn(desk, column, count)}>×</button>`}
      <div>${column.meaning}</div>
      <small>${desk.inUnits(column.unit ?? "").replaceAll("/", "\u200b/")}</small>
    </th>`;
  const line = (row: number): TemplateResult =>
    html`<tr>
      <th scope="row">${row + 1}</th>
      ${columns.map((column) => cell(desk, grid, column, row))}
      <td>
        <button
          class="remove"
          aria-label="Remove ${grid.row.toLowerCase()} ${row + 1}"
          ?disabled=${disabled || count === 1}
          @click=${() => removeRow(desk, grid, row)}
        >
          ×
        </button>
      </td>
    </tr>`;
  const add = (event: Event): void => {
    const column = absent.find(({ meaning }) => meaning === textOf(event));
    if (!column) return;
    addColumn(desk, column, count);
    focusField(event, cellKey(column, start));
  };
  return html`
    <fieldset class="lists">
      <legend>${grid.row}s</legend>
      <table class="grid" aria-describedby="${first}-message" @keydown=${moveFocus}>
        <tr>
          <td></td>
          ${columns.map(heading)}
          <td></td>
        </tr>
        ${shown.map(line)}
      </table>
      ${message(first, isAtFault ? desk.problem?.reason : undefined)}
      <div class="bar">
        ${pager(desk, start, count)}
        <button ?disabled=${disabled} @click=${() => addRow(desk, columns, count)}>
          Add ${grid.row.toLowerCase()}
        </button>
        ${
          absent.length === 0 || disabled
            ? nothing
            : html`<select aria-label="Add a column" @change=${add}>
                ${options([["", "Add a column…"], ...absent.map(({ meaning }) => [meaning, meaning] as const)], "")}
              </select>`
        }
        ${disabled ? nothing : html`<small>Or paste from a spreadsheet into any cell.</small>`}
      </div>
    </fieldset>
  `;
}
