// A table of results, with its notes and its export.
import { LitElement, type PropertyValues, type TemplateResult, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { Cell, Table } from "../../pkg/lotlab.js";
import { progress } from "../controls.js";
import { saveTable } from "../sharing/download.js";
import { call } from "../solver/wasm.js";
import { copyButton } from "./copy.js";
import type { Job } from "../solver/jobs.js";

/** More rows than this would hold up the page, so they come a page at a time. */
const PAGE = 120;

class TableView extends LitElement {
  @property({ attribute: false }) table?: Table;
  @state() private shown = PAGE;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has("table") || (this.table?.best ?? 0) < 10) return;
    requestAnimationFrame(() => {
      const [scroller, best] = [
        this.querySelector(".scroller"),
        this.querySelector<HTMLElement>(".best"),
      ];
      if (scroller && best) scroller.scrollTop = best.offsetTop - scroller.clientHeight / 2;
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { table } = this;
    if (!table) return nothing;
    const row = ([name, ...cells]: Cell[], index: number): TemplateResult => {
      const spare = table.columns.length - 1 - cells.length;
      const cell = ([text]: Cell, column: number): TemplateResult =>
        spare > 0 && column === cells.length - 1
          ? html`<td class="why" colspan=${spare + 1}>${text}</td>`
          : html`<td>${text}</td>`;
      return html`<tr class=${index === table.best ? "best" : ""}>
        <th scope="row">${name?.[0]}</th>
        ${cells.map(cell)}
      </tr>`;
    };
    return html`
      <div class="card-head">
        <h2>${table.title}</h2>
        <button
          aria-label="CSV of ${table.title}"
          ?hidden=${table.rows.length === 0}
          @click=${() => saveTable(table)}
        >
          CSV
        </button>
        ${table.rows.length > 0 ? copyButton("LaTeX", () => call("page_latex", table), `Copy ${table.title} as LaTeX`) : nothing}
      </div>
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
            ${table.rows.slice(0, this.shown).map(row)}
          </tbody>
        </table>
        ${table.rows.length > this.shown ? html`<button @click=${() => (this.shown += 4 * PAGE)}>Show more of the ${table.rows.length} rows</button>` : nothing}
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
    <div class="card ${table.columns.length > 4 ? "wide" : ""} ${job.busy ? "busy" : ""}">
      ${progress(job)}<lot-lab-table .table=${table}></lot-lab-table>
    </div>
  `;
  return html`${job.value?.map(card) ?? html`<div class="waiting wide">${progress(job)}</div>`}`;
}
