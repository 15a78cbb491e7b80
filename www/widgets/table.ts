// A table of results, with its notes and its export.
import { LitElement, type PropertyValues, type TemplateResult, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { TableCell, Table } from "../../pkg/lotlab.js";
import type { Job } from "../solver/jobs.js";
import { call } from "../solver/wasm.js";
import { copyButton } from "./copy.js";
import { saveTable } from "./download.js";
import { progress } from "./progress.js";

/** More rows than this would hold up the page, so the rest come on request. */
const FIRST_ROWS = 120;
const MORE_ROWS = 480;
/** The rows that are in view without scrolling. */
const ROWS_IN_VIEW = 10;
/** A table with more columns than this takes the panel's whole width. */
const MOST_NARROW_COLUMNS = 4;
/** A cell with more characters than this may wrap. */
const LONGEST_VALUE = 18;

function tableHead(table: Table): TemplateResult {
  const isEmpty = table.rows.length === 0;
  const latex = (): string => call("page_latex", table);
  return html`
    <div class="card-head">
      <h2>${table.title}</h2>
      <button
        aria-label="CSV of ${table.title}"
        ?hidden=${isEmpty}
        @click=${() => saveTable(table)}
      >
        CSV
      </button>
      ${isEmpty ? nothing : copyButton("LaTeX", latex, `Copy ${table.title} as LaTeX`)}
    </div>
  `;
}

/** The last cell of a short row says why it has no figures, across the columns that are left. */
function tableRow(table: Table, [name, ...cells]: TableCell[], index: number): TemplateResult {
  const spare = table.columns.length - 1 - cells.length;
  const cell = ({ text }: TableCell, column: number): TemplateResult => {
    const isReason = spare > 0 && column === cells.length - 1;
    if (isReason) return html`<td class="why" colspan=${spare + 1}>${text}</td>`;
    const heading = text ? table.columns[column + 1] : nothing;
    const kind = text.length > LONGEST_VALUE ? "words" : nothing;
    return html`<td class=${kind} data-heading=${heading}>${text}</td>`;
  };
  // A number does not say by itself what it is the number of.
  const isNumbered = !Number.isNaN(Number(name?.text));
  return html`<tr class=${index === table.best ? "best" : ""}>
    <th scope="row" data-heading=${isNumbered ? table.columns[0] : nothing}>${name?.text}</th>
    ${cells.map(cell)}
  </tr>`;
}

class TableView extends LitElement {
  @property({ attribute: false }) table?: Table;
  @state() private shown = FIRST_ROWS;

  private fitting = 0;
  private readonly resizing = new ResizeObserver(() => this.fit());

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  /** Stacks the rows if the columns are too wide even with their labels wrapped. */
  private fit(): void {
    cancelAnimationFrame(this.fitting);
    this.fitting = requestAnimationFrame(() => {
      const scroller = this.querySelector(".scroller");
      if (!scroller) return;
      const { scrollTop } = scroller;
      scroller.classList.remove("stacked");
      scroller.classList.toggle("stacked", scroller.scrollWidth > scroller.clientWidth);
      scroller.scrollTop = scrollTop;
    });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override updated(changed: PropertyValues): void {
    this.fit();
    if (!changed.has("table") || (this.table?.best ?? 0) < ROWS_IN_VIEW) return;
    requestAnimationFrame(() => {
      const scroller = this.querySelector(".scroller");
      const best = this.querySelector<HTMLElement>(".best");
      if (scroller && best) scroller.scrollTop = best.offsetTop - scroller.clientHeight / 2;
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { table } = this;
    if (!table) return nothing;
    const more = html`<button @click=${() => (this.shown += MORE_ROWS)}>
      Show more of the ${table.rows.length} rows
    </button>`;
    return html`
      ${tableHead(table)}
      <div
        class="scroller"
        tabindex="0"
        role="group"
        aria-label=${table.title}
        ?hidden=${table.rows.length === 0}
      >
        <table>
          <thead>
            <tr>
              ${table.columns.map((column) => html`<th scope="col">${column}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${table.rows.slice(0, this.shown).map((cells, index) => tableRow(table, cells, index))}
          </tbody>
        </table>
        ${table.rows.length > this.shown ? more : nothing}
      </div>
      ${table.notes.map((note) => html`<p class="note">${note}</p>`)}
    `;
  }
}

customElements.define("lot-lab-table", TableView);

/** A card for each table of a job, with its progress or its failure. */
export function tableCards(job: Job<Table[]>): TemplateResult {
  if (job.error) return html`<p class="card wide problem">${job.error.reason}</p>`;
  const card = (table: Table): TemplateResult => html`
    <div
      class="card ${table.columns.length > MOST_NARROW_COLUMNS ? "wide" : ""} ${job.busy ? "busy" : ""}"
    >
      ${progress(job)}<lot-lab-table .table=${table}></lot-lab-table>
    </div>
  `;
  return html`${job.value?.map(card) ?? html`<div class="waiting wide">${progress(job)}</div>`}`;
}
