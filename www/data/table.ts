// The Table tab: the open model, solved for each row of a spreadsheet.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type {
  Cell,
  Scenario,
  TableColumn,
  TableRequest,
  TableView,
  View,
} from "../../pkg/lotlab.js";
import { options, progress, textOf } from "../controls.js";
import { chartCard } from "../results/charts.js";
import { saveCsv, saveTable } from "../sharing/download.js";
import type { Tools } from "../solver/jobs.js";
import { enqueue } from "../solver/queue.js";
import { type Arguments, type CallName, type Returned, call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { withLocale } from "../state/fields.js";
import { PLAIN_VIEW } from "../state/work.js";
import { type Sheet, askForFile, takeBytes } from "./files.js";

/** How long each call should solve for, in milliseconds. */
const SLICE = 80;
const PAGE = 50;

function inputs(desk: Desk, sheet: Sheet, count = 0): [Scenario, View, Uint8Array, TableRequest] {
  const { scenario, view } = desk.work;
  const { bytes, serial, headings, sort, first } = sheet;
  const state = JSON.stringify([serial, headings, sheet.locale, scenario, view.typed, view.units]);
  return [
    withLocale(desk.work),
    view,
    bytes,
    {
      stamp: [desk.name, state],
      locale: sheet.locale ?? navigator.language,
      headings,
      sort,
      rows: [first, count],
    },
  ];
}

async function solveAll(desk: Desk, sheet: Sheet, { later, progress }: Tools): Promise<TableView> {
  for (let count = 4; ;) {
    const started = performance.now();
    const view = (sheet.view = await later("page_table", ...inputs(desk, sheet, count)));
    const [done, all] = view.done;
    if (done === all) return view;
    progress(done / all);
    count = Math.ceil(count * Math.min(8, Math.max(SLICE / (performance.now() - started), 0.9)));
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

function change(desk: Desk, changes: Partial<Sheet>): void {
  if (desk.sheet) desk.sheet = { ...desk.sheet, first: 0, isStopped: false, ...changes };
  desk.redraw();
}

export function saveTemplate(desk: Desk): void {
  desk.tryTo(() => saveTable(call("page_template", desk.form.scenario, desk.form.units)));
}

function source(desk: Desk): TemplateResult {
  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    takeBytes(desk, "Pasted table", new TextEncoder().encode(event.clipboardData?.getData("text")));
  };
  return html`
    <div class="wide bar source">
      ${desk.sheet ? html`<b>${desk.sheet.name}</b>` : html`<p>Solve ${desk.model.name} for each row of a table. Drop a CSV or .xlsx file anywhere here; it stays on your computer.</p>`}
      <button @click=${askForFile}>Open a table…</button>
      <input type="text" aria-label="Paste a table" placeholder="Or paste here" @paste=${paste} />
      <button @click=${() => saveTemplate(desk)}>Save a template</button>
    </div>
  `;
}

function columnsCard(
  desk: Desk,
  sheet: Sheet,
  { columns, is_mark_open, table }: TableView,
): TemplateResult {
  const { parameters } = desk.model;
  const brought = Object.keys(desk.form.scenario.params).filter((name) =>
    parameters.every((own) => own.name !== name),
  );
  const choices = [
    ["", "Passed over"],
    ["name", "Name"],
    ...parameters.map(({ name, meaning }) => [name, meaning] as const),
    ...brought.map((name) => [name, name] as const),
    ["month", "One month’s demand"],
  ] as const;
  const row = ({ heading, gives, unit }: TableColumn, index: number): TemplateResult => {
    const set = (role: string, words: string): void => {
      const text = role === "month" ? "Month 1" : role && `${role} (${words})`;
      const headings = columns.map((other, place) => {
        const isDisplaced = role !== "month" && role !== "" && other.gives === role;
        return place === index ? text : isDisplaced ? "" : (sheet.headings[place] ?? null);
      });
      change(desk, { headings, sort: 0 });
    };
    const title = heading || `Column ${index + 1}`;
    const hasUnit = gives !== null && !["name", "month"].includes(gives);
    return html`<tr class=${gives ? "" : "hint"}>
      <th scope="row">${title}</th>
      <td>
        <select aria-label="${title} gives" @change=${(event: Event) => set(textOf(event), unit)}>
          ${options(choices, gives ?? "")}
        </select>
      </td>
      <td>
        ${hasUnit ? html`<input type="text" aria-label="Unit of ${title}" placeholder="unit" .value=${live(unit)} @change=${(event: Event) => set(gives, textOf(event))} />` : nothing}
      </td>
    </tr>`;
  };
  // Swiss files keep the point even between semicolons.
  const marks = [
    ["", "Decimal mark…"],
    ["de-CH", "Point: 1234.5"],
    ["de", "Comma: 1234,5"],
  ] as const;
  return html`
    <div class="card columns-card">
      <h2>How the columns are read</h2>
      <div class="scroller">
        <table>
          ${columns.slice(0, 100).map(row)}
        </table>
      </div>
      ${table.notes.map((note) => html`<p class="note">${note}</p>`)}
      ${
        is_mark_open
          ? html`<select
              aria-label="Decimal mark"
              @change=${(event: Event) => change(desk, { locale: textOf(event) || undefined })}
            >
              ${options(marks, sheet.locale ?? "")}
            </select>`
          : nothing
      }
    </div>
  `;
}

function resultsCard(
  desk: Desk,
  sheet: Sheet,
  { table, indices, done }: TableView,
): TemplateResult {
  const { sort, first } = sheet;
  const open = (index: number): void =>
    withRows(desk, "page_open_row", [...inputs(desk, sheet), index], ({ view, ...scenario }) =>
      desk.edit({
        scenario: { ...scenario, locale: desk.work.scenario.locale },
        view: { ...PLAIN_VIEW, ...view, tab: "" },
      }),
    );
  const save = (): void =>
    withRows(desk, "page_export_table", [...inputs(desk, sheet), navigator.language], (text) =>
      saveCsv(`${sheet.name.replace(/\.\w+$/, "")} solved`, text),
    );
  const heading = (label: string, place: number): TemplateResult => {
    const order =
      Math.abs(sort) === place + 1 ? (sort > 0 ? "ascending" : "descending") : undefined;
    return html`<th scope="col" aria-sort=${order ?? nothing}>
      <button @click=${() => change(desk, { sort: sort === place + 1 ? -sort : place + 1 })}>
        ${label}
      </button>
    </th>`;
  };
  const cells = ([, ...rest]: Cell[]): unknown =>
    rest.length < table.columns.length - 1
      ? html`<td class="why" colspan=${table.columns.length - 1}>${rest[0]?.[0]}</td>`
      : rest.map(([text]) => html`<td>${text}</td>`);
  const row = (index: number, place: number): TemplateResult =>
    html`<tr @click=${() => open(index)}>
      <th scope="row">
        <button title="Open in the calculator">${table.rows[place]?.[0]?.[0]}</button>
      </th>
      ${cells(table.rows[place] ?? [])}
    </tr>`;
  const turn = (label: string, to: number): TemplateResult =>
    html`<button ?disabled=${to < 0 || to >= done[1]} @click=${() => change(desk, { first: to })}>
      ${label}
    </button>`;
  return html`
    <div class="card wide sheet">
      <div class="card-head">
        <h2>${table.title}</h2>
        ${done[1] > PAGE ? html`${turn("Previous", first - PAGE)}<small>${first + 1}–${first + indices.length}</small>${turn("Next", first + PAGE)}` : nothing}
        <button @click=${save}>Export CSV</button>
      </div>
      <div class="scroller">
        <table>
          <thead>
            <tr>
              ${table.columns.map(heading)}
            </tr>
          </thead>
          <tbody>
            ${indices.map(row)}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Total</th>
              ${cells(table.rows.at(-1) ?? [])}
            </tr>
          </tfoot>
        </table>
      </div>
    </div>
  `;
}

export function tablePanel(desk: Desk): TemplateResult {
  const { sheet } = desk;
  if (!sheet) return source(desk);
  const [, , , request] = inputs(desk, sheet);
  const job = sheet.isStopped
    ? undefined
    : desk.jobs.use("table", request, (tools) => solveAll(desk, sheet, tools));
  const [view, [done, all] = [0, 0]] = [job?.error ? undefined : job?.value, sheet.view?.done];
  const problem = job?.error ?? view?.problem;
  const meaning = desk.model.parameters.find(({ name }) => name === problem?.field)?.meaning;
  const isSolved = view && !problem && (!job?.busy || done === all);
  return html`
    ${source(desk)}
    ${
      !job || (job.busy && !isSolved)
        ? html`<div class="card wide bar">
            ${job && progress(job)}
            <p role="status">
              ${job ? "Solving" : "Stopped"}${all > 0 ? ` at row ${done} of ${all}` : ""}.
            </p>
            <button @click=${() => change(desk, { isStopped: !!job })}>
              ${job ? "Cancel" : "Go on"}
            </button>
          </div>`
        : nothing
    }
    ${problem && !job?.busy ? html`<p class="card wide problem" role="alert">${meaning ? `${meaning}: ` : ""}${problem.reason}</p>` : nothing}
    ${isSolved ? html`${job?.busy ? html`<div hidden>${progress(job)}</div>` : nothing}${resultsCard(desk, sheet, view)}` : nothing}
    ${sheet.view && !job?.error ? columnsCard(desk, sheet, sheet.view) : nothing}
    ${isSolved && view.curve ? chartCard(desk, "abc", { value: view.curve, busy: false }) : nothing}
  `;
}
