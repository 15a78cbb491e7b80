// The Sales tab: demand fitted to past sales, and sent to a model.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Offer, SalesView, TimeUnit } from "../../pkg/lotlab.js";
import { options, progress, textOf, toggle } from "../controls.js";
import { chartCard } from "../results/charts.js";
import type { Desk } from "../state/desk.js";
import { locale, withText } from "../state/fields.js";
import { gridOf, withPasted } from "../state/lists.js";
import { modelOf } from "../state/work.js";
import { type Sales, askForFile } from "./files.js";

const PERIODS = ["day", "week", "month", "quarter", "year"];

/** Opens a model on its charts, with the values that it last had. */
function openModel(desk: Desk, model: string): void {
  if (model !== desk.model.id) desk.chooseModel(model);
  desk.setView({ tab: "" }, "sales");
}

function send(desk: Desk, { model, texts }: Offer): void {
  openModel(desk, model);
  const work = texts.reduce(
    (next, [name, text]) => withText(next, `params.${name}`, text),
    desk.work,
  );
  desk.edit({ ...work, scenario: { ...work.scenario, method: "exact" } }, "sales");
}

function sendList(desk: Desk, { sold, period }: SalesView): void {
  openModel(desk, "lot-sizing");
  const grid = gridOf(desk.work);
  if (!grid) return;
  const rows = sold.map((units) => grid.columns.map((_, column) => (column === 0 ? units : null)));
  const { scenario, view } = withPasted(desk.work, grid, 0, rows);
  const calendar = period ? { ...scenario.calendar, unit: period } : scenario.calendar;
  desk.edit({ scenario: { ...scenario, calendar }, view }, "sales");
}

function offers(desk: Desk, view: SalesView): TemplateResult {
  const button = (offer: Offer): TemplateResult =>
    html`<button @click=${() => send(desk, offer)}>
      ${offer.label}<small>${modelOf(offer.model).name}</small>
    </button>`;
  const row = (shape: string): TemplateResult =>
    html`<div class="bar" role="group" aria-label=${shape}>
      <b>${shape}</b>${view.offers.filter((offer) => offer.shape === shape).map(button)}
    </div>`;
  return html`
    <div class="card wide offers">
      <h2>Send a fit to a model</h2>
      ${[...new Set(view.offers.map(({ shape }) => shape))].map(row)}
      <div class="bar">
        <b>No fit</b>
        <button @click=${() => sendList(desk, view)}>
          the sales as they are<small>${modelOf("lot-sizing").name}</small>
        </button>
      </div>
      <p class="hint">
        A form is left out if it would make demand negative. The model’s costs stay as they are, so
        check them and their time unit.
      </p>
    </div>
  `;
}

export function salesPanel(desk: Desk): TemplateResult {
  const { text, file, ...settings } = desk.sales;
  const change = (changes: Partial<Sales>): void => {
    desk.sales = { ...desk.sales, ...changes };
    desk.redraw();
  };
  const request = { ...settings, model: desk.model.id, locale: locale() };
  const job =
    file || text.trim()
      ? desk.jobs.use("sales", [text, file?.serial, request], ({ later }) =>
          later("page_sales", file?.bytes ?? new TextEncoder().encode(text), request),
        )
      : undefined;
  const view = job?.error ? undefined : job?.value;
  const order = (label: string, is_day_first: boolean): TemplateResult =>
    toggle(label, settings.is_day_first === is_day_first, () => change({ is_day_first }));
  const asksOrder = job?.error?.field === "date_order" || settings.is_day_first !== null;
  return html`
    <div class="card sales">
      ${job && progress(job)}
      <div class="card-head">
        <h2><label for="sales">Sales</label></h2>
        <button @click=${askForFile}>Open a file…</button>
      </div>
      <textarea
        id="sales"
        rows="7"
        placeholder=${file?.name ?? "Paste a column of sales, or dates and quantities"}
        .value=${live(text)}
        @input=${(event: Event) => change({ text: textOf(event), file: undefined, is_day_first: null })}
      ></textarea>
      ${job?.error ? html`<p class="problem" role="alert">${job.error.reason}</p>` : nothing}
      <div class="bar">
        ${asksOrder ? html`${order("Day first", true)}${order("Month first", false)}` : nothing}
        <select
          aria-label="Length of a period"
          @change=${(event: Event) => change({ period: (textOf(event) || null) as TimeUnit | null })}
        >
          ${options([["", "Period…"], ...PERIODS.map((name) => [name, `By the ${name}`] as const)], view?.period ?? settings.period ?? "")}
        </select>
        <select
          aria-label="Where time starts"
          @change=${(event: Event) => change({ is_from_start: textOf(event) === "start" })}
        >
          ${options(
            [
              ["end", "t = 0 after the last sale"],
              ["start", "t = 0 before the first sale"],
            ],
            settings.is_from_start ? "start" : "end",
          )}
        </select>
      </div>
    </div>
    ${
      view
        ? html`${chartCard(desk, "sales", { value: view.figure, busy: false })}
            <div class="card wide"><lot-lab-table .table=${view.table}></lot-lab-table></div>
            ${offers(desk, view)}`
        : nothing
    }
  `;
}
