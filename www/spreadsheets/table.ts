// The Table tab: the open model, solved for each row of a spreadsheet.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type {
  Failure,
  Scenario,
  TableCell,
  TableColumn,
  TableRequest,
  TableSource,
  TableView,
  View,
} from "../../pkg/lotlab.js";
import type { Job, Tools } from "../solver/jobs.js";
import { enqueue } from "../solver/queue.js";
import { type Arguments, type CallName, type Returned, call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { withLocale } from "../state/fields.js";
import type { Sheet } from "../state/spreadsheets.js";
import { PLAIN_VIEW } from "../state/work.js";
import { chartCard } from "../widgets/chart-card.js";
import { saveCsv, saveTable } from "../widgets/download.js";
import { textOf } from "../widgets/events.js";
import { progress } from "../widgets/progress.js";
import { type Item, plainItem, selectItems } from "../widgets/select.js";
import { askForFile, takeBytes } from "./files.js";

/** How long each call should solve for, in milliseconds. */
const SLICE = 80;
/** The rows of the first call: few, since one row of a hard model can fill a slice. */
const FIRST_STEP = 4;
/** How fast the rows of a call may grow, and shrink, so that one odd timing does little harm. */
const MOST_GROWTH = 8;
const LEAST_GROWTH = 0.9;
const ROWS_ON_PAGE = 50;
/** A file may have thousands of columns, and each would get a menu. */
const MOST_COLUMNS_SHOWN = 100;

// What a column gives, if not a parameter.
const NOTHING = "";
const NAMES = "name";
const MONTH = "month";

// Swiss files keep the point even between semicolons.
const DECIMAL_MARKS: Item[] = [
  { value: "", label: "Decimal mark…" },
  { value: "de-CH", label: "Point: 1234.5" },
  { value: "de", label: "Comma: 1234,5" },
];

function sourceOf(desk: Desk, { serial, headings, locale }: Sheet): TableSource {
  const { scenario, view } = desk.work;
  return {
    calculator: desk.name,
    stamp: JSON.stringify([serial, headings, locale, scenario, view.typed, view.units]),
    locale: locale ?? navigator.language,
    headings,
  };
}

/** The arguments with which every call about a table starts. */
function inputs(desk: Desk, sheet: Sheet): [Scenario, View, Uint8Array, TableSource] {
  return [withLocale(desk.work), desk.work.view, sheet.bytes, sourceOf(desk, sheet)];
}

function request(sheet: Sheet, rows_to_solve: number): TableRequest {
  return { rows_to_solve, sort: sheet.sort, shown: { first: sheet.first, count: ROWS_ON_PAGE } };
}

async function solveAll(desk: Desk, sheet: Sheet, { later, progress }: Tools): Promise<TableView> {
  let step = FIRST_STEP;
  for (;;) {
    const started = performance.now();
    const view = await later("page_table", ...inputs(desk, sheet), request(sheet, step));
    sheet.view = view;
    if (view.rows_done === view.rows_in_all) return view;
    progress(view.rows_done / view.rows_in_all);
    const growth = SLICE / (performance.now() - started);
    step = Math.ceil(step * Math.min(MOST_GROWTH, Math.max(growth, LEAST_GROWTH)));
  }
}

/** Asks the worker, where the rows are kept, and reports a failure as a notice. */
function withRows<Name extends CallName>(
  desk: Desk,
  name: Name,
  values: Arguments<Name>,
  use: (value: Returned<Name>) => void,
): void {
  enqueue({ name, values }, new AbortController().signal, true).then(
    (value) => use(value as Returned<Name>),
    (error: unknown) =>
      desk.tryTo(() => {
        throw error;
      }),
  );
}

function changed(sheet: Sheet, changes: Partial<Sheet>): Sheet {
  return { ...sheet, first: 0, isStopped: false, ...changes };
}

/** Sorts, turns the page, stops or goes on. */
function browse(desk: Desk, sheet: Sheet, changes: Partial<Sheet>): void {
  desk.look({ sheet: changed(sheet, changes) });
}

export function saveTemplate(desk: Desk): void {
  desk.tryTo(() => saveTable(call("page_template", desk.form.scenario, desk.form.units)));
}

function sourceBar(desk: Desk): TemplateResult {
  const { sheet } = desk.contents;
  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    takeBytes(desk, "Pasted table", new TextEncoder().encode(event.clipboardData?.getData("text")));
  };
  return html`
    <div class="wide bar source">
      ${sheet ? html`<b>${sheet.name}</b>` : html`<p>Solve ${desk.model.name} for each row of a table. Drop a CSV or .xlsx file anywhere here; it stays on your computer.</p>`}
      <button @click=${askForFile}>Open a table…</button>
      <input type="text" aria-label="Paste a table" placeholder="Or paste here" @paste=${paste} />
      <button @click=${() => saveTemplate(desk)}>Save a template</button>
    </div>
  `;
}

/** Each thing that a column may give. */
function columnChoices(desk: Desk): Item[] {
  const { parameters } = desk.model;
  const brought = Object.keys(desk.form.scenario.params).filter((name) =>
    parameters.every((own) => own.name !== name),
  );
  return [
    { value: NOTHING, label: "Passed over" },
    { value: NAMES, label: "Name" },
    ...parameters.map(({ name, meaning }) => ({ value: name, label: meaning })),
    ...brought.map(plainItem),
    { value: MONTH, label: "One month’s demand" },
  ];
}

/** A heading that makes a column give this. */
function headingFor(gives: string, unit: string): string {
  if (gives === NOTHING) return "";
  return gives === MONTH ? "Month 1" : `${gives} (${unit})`;
}

function columnsCard(
  desk: Desk,
  sheet: Sheet,
  { columns, is_mark_open, table }: TableView,
): TemplateResult {
  const choices = columnChoices(desk);
  const choose = (index: number, gives: string, unit: string): void => {
    const isForOneColumn = gives !== MONTH && gives !== NOTHING;
    const headings = columns.map((other, place) => {
      if (place === index) return headingFor(gives, unit);
      return isForOneColumn && other.gives === gives ? "" : (sheet.headings[place] ?? null);
    });
    desk.change({ sheet: changed(sheet, { headings, sort: null }) });
  };
  const row = ({ heading, gives, unit }: TableColumn, index: number): TemplateResult => {
    const title = heading || `Column ${index + 1}`;
    const hasUnit = gives !== null && gives !== NAMES && gives !== MONTH;
    return html`<tr class=${gives ? "" : "hint"}>
      <th scope="row">${title}</th>
      <td>
        <select
          aria-label="${title} gives"
          @change=${(event: Event) => choose(index, textOf(event), unit)}
        >
          ${selectItems(choices, gives ?? NOTHING)}
        </select>
      </td>
      <td>
        ${hasUnit ? html`<input type="text" aria-label="Unit of ${title}" placeholder="unit" .value=${live(unit)} @change=${(event: Event) => choose(index, gives, textOf(event))} />` : nothing}
      </td>
    </tr>`;
  };
  return html`
    <div class="card columns-card">
      <h2>How the columns are read</h2>
      <div class="scroller">
        <table>
          ${columns.slice(0, MOST_COLUMNS_SHOWN).map(row)}
        </table>
      </div>
      ${table.notes.map((note) => html`<p class="note">${note}</p>`)}
      ${is_mark_open ? markMenu(desk, sheet) : nothing}
    </div>
  `;
}

function markMenu(desk: Desk, sheet: Sheet): TemplateResult {
  return html`<select
    aria-label="Decimal mark"
    @change=${(event: Event) => desk.change({ sheet: changed(sheet, { locale: textOf(event) || undefined }) })}
  >
    ${selectItems(DECIMAL_MARKS, sheet.locale ?? "")}
  </select>`;
}

function openRow(desk: Desk, sheet: Sheet, index: number): void {
  withRows(desk, "page_open_row", [...inputs(desk, sheet), index], ({ view, ...scenario }) =>
    desk.open({
      scenario: { ...scenario, locale: desk.work.scenario.locale },
      view: { ...PLAIN_VIEW, ...view, tab: "" },
    }),
  );
}

function saveResults(desk: Desk, sheet: Sheet): void {
  withRows(desk, "page_export_table", [...inputs(desk, sheet), navigator.language], (text) =>
    saveCsv(`${sheet.name.replace(/\.\w+$/, "")} solved`, text),
  );
}

/** A first click sorts in rising order, and each further one turns the order round. */
function sortingHeading(desk: Desk, sheet: Sheet, label: string, column: number): TemplateResult {
  const { sort } = sheet;
  const isSorted = sort?.column === column;
  const order = sort?.is_falling ? "descending" : "ascending";
  return html`<th scope="col" aria-sort=${isSorted ? order : nothing}>
    <button
      @click=${() => browse(desk, sheet, { sort: { column, is_falling: isSorted && !sort.is_falling } })}
    >
      ${label}
    </button>
  </th>`;
}

function pager(desk: Desk, sheet: Sheet, { indices, rows_in_all }: TableView): TemplateResult {
  const { first } = sheet;
  const turn = (label: string, to: number): TemplateResult =>
    html`<button
      ?disabled=${to < 0 || to >= rows_in_all}
      @click=${() => browse(desk, sheet, { first: to })}
    >
      ${label}
    </button>`;
  return html`${turn("Previous", first - ROWS_ON_PAGE)}<small>${first + 1}–${first + indices.length}</small>${turn("Next", first + ROWS_ON_PAGE)}`;
}

function resultsCard(desk: Desk, sheet: Sheet, view: TableView): TemplateResult {
  const { table, indices, rows_in_all } = view;
  const width = table.columns.length - 1;
  // A row that failed has only the reason after its name.
  const results = ([, ...cells]: TableCell[] = []): unknown =>
    cells.length < width
      ? html`<td class="why" colspan=${width}>${cells[0]?.text}</td>`
      : cells.map((cell) => html`<td>${cell.text}</td>`);
  const row = (index: number, place: number): TemplateResult =>
    html`<tr @click=${() => openRow(desk, sheet, index)}>
      <th scope="row">
        <button title="Open in the calculator">${table.rows[place]?.[0]?.text}</button>
      </th>
      ${results(table.rows[place])}
    </tr>`;
  return html`
    <div class="card wide sheet">
      <div class="card-head">
        <h2>${table.title}</h2>
        ${rows_in_all > ROWS_ON_PAGE ? pager(desk, sheet, view) : nothing}
        <button @click=${() => saveResults(desk, sheet)}>Export CSV</button>
      </div>
      <div class="scroller">
        <table>
          <thead>
            <tr>
              ${table.columns.map((label, column) => sortingHeading(desk, sheet, label, column))}
            </tr>
          </thead>
          <tbody>
            ${indices.map(row)}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Total</th>
              ${results(table.rows.at(-1))}
            </tr>
          </tfoot>
        </table>
      </div>
    </div>
  `;
}

/** Without a job, the user has stopped the solving. */
function statusCard(desk: Desk, sheet: Sheet, job: Job<TableView> | undefined): TemplateResult {
  const { view } = sheet;
  const place = view?.rows_in_all ? ` at row ${view.rows_done} of ${view.rows_in_all}` : "";
  return html`<div class="card wide bar">
    ${job && progress(job)}
    <p role="status">${job ? "Solving" : "Stopped"}${place}.</p>
    <button @click=${() => browse(desk, sheet, { isStopped: job !== undefined })}>
      ${job ? "Cancel" : "Go on"}
    </button>
  </div>`;
}

function problemCard(desk: Desk, { field, reason }: Failure): TemplateResult {
  const meaning = desk.model.parameters.find(({ name }) => name === field)?.meaning;
  return html`<p class="card wide problem" role="alert">
    ${meaning ? `${meaning}: ` : ""}${reason}
  </p>`;
}

export function tablePanel(desk: Desk): TemplateResult {
  const { sheet } = desk.contents;
  if (!sheet) return sourceBar(desk);
  const asked = [sourceOf(desk, sheet), sheet.sort, sheet.first];
  const job = sheet.isStopped
    ? undefined
    : desk.jobs.use("table", asked, (tools) => solveAll(desk, sheet, tools));
  const view = job?.error ? undefined : job?.value;
  const problem = job?.error ?? view?.problem;
  // The last rows stay in sight while they are only being sorted or paged.
  const hasRowsLeft = sheet.view?.rows_done !== sheet.view?.rows_in_all;
  const isSolved = view && !problem && !(job?.busy && hasRowsLeft);
  return html`
    ${sourceBar(desk)} ${!job || (job.busy && !isSolved) ? statusCard(desk, sheet, job) : nothing}
    ${problem && !job?.busy ? problemCard(desk, problem) : nothing}
    ${isSolved ? html`${job?.busy ? html`<div hidden>${progress(job)}</div>` : nothing}${resultsCard(desk, sheet, view)}` : nothing}
    ${sheet.view && !job?.error ? columnsCard(desk, sheet, sheet.view) : nothing}
    ${isSolved && view.curve ? chartCard(desk, "abc", { value: view.curve, busy: false }) : nothing}
  `;
}
