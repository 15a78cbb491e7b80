// The Sales tab: demand fitted to past sales, and sent to a model.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Offer, SalesView, TimeUnit } from "../../pkg/lotlab.js";
import type { Job } from "../solver/jobs.js";
import { modelOf, pageGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { parameterKey } from "../state/field-keys.js";
import { locale, withText } from "../state/fields.js";
import { gridOf, withPasted } from "../state/grid.js";
import type { Sales } from "../state/spreadsheets.js";
import { withScenario } from "../state/work.js";
import { toggle } from "../widgets/buttons.js";
import { chartCard } from "../widgets/chart-card.js";
import { textOf } from "../widgets/events.js";
import { progress } from "../widgets/progress.js";
import { type Item, selectItems } from "../widgets/select.js";
import { askForFile } from "./files.js";

const PERIODS: TimeUnit[] = ["day", "week", "month", "quarter", "year"];
const AT_END: Item = { value: "end", label: "t = 0 after the last sale" };
const AT_START: Item = { value: "start", label: "t = 0 before the first sale" };

/** The gesture by which opening a model and filling it in are undone together. */
const SENDING = "sending sales";

/** Opens a model on its charts, with the values that it last had. */
function openModel(desk: Desk, model: string): void {
  desk.chooseModel(model, SENDING);
  desk.setView({ tab: "" }, SENDING);
}

function send(desk: Desk, { model, texts }: Offer): void {
  openModel(desk, model);
  const work = texts.reduce(
    (next, [name, text]) => withText(next, parameterKey(name), text),
    desk.work,
  );
  desk.edit(withScenario(work, { method: "exact" }), SENDING);
}

function sendList(desk: Desk, model: string, { sold, period }: SalesView): void {
  openModel(desk, model);
  const grid = gridOf(desk.work);
  if (!grid) return;
  const rows = sold.map((units) => grid.columns.map((_, column) => (column === 0 ? units : null)));
  const work = withPasted(desk.work, grid, 0, rows);
  const calendar = period ? { ...work.scenario.calendar, unit: period } : work.scenario.calendar;
  desk.edit(withScenario(work, { calendar }), SENDING);
}

function unfitted(desk: Desk, view: SalesView): TemplateResult | typeof nothing {
  const model = pageGuide().model_for_sales;
  if (model === null) return nothing;
  return html`<div class="bar">
    <b>No fit</b>
    <button @click=${() => sendList(desk, model, view)}>
      the sales as they are<small>${modelOf(model).name}</small>
    </button>
  </div>`;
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
      ${[...new Set(view.offers.map(({ shape }) => shape))].map(row)} ${unfitted(desk, view)}
      <p class="hint">
        A form is left out if it would make demand negative. The model’s costs stay as they are, so
        check them and their time unit.
      </p>
    </div>
  `;
}

function change(desk: Desk, changes: Partial<Sales>, gesture?: string): void {
  desk.change({ sales: { ...desk.contents.sales, ...changes } }, gesture);
}

function salesJob(desk: Desk): Job<SalesView> | undefined {
  const { text, file, ...settings } = desk.contents.sales;
  if (!file && !text.trim()) return undefined;
  const request = { ...settings, model: desk.model.id, locale: locale() };
  return desk.jobs.use("sales", [text, file?.serial, request], ({ later }) =>
    later("page_sales", file?.bytes ?? new TextEncoder().encode(text), request),
  );
}

function dateOrder(desk: Desk): TemplateResult {
  const order = (label: string, is_day_first: boolean): TemplateResult =>
    toggle(label, desk.contents.sales.is_day_first === is_day_first, () =>
      change(desk, { is_day_first }),
    );
  return html`${order("Day first", true)}${order("Month first", false)}`;
}

function periodMenu(desk: Desk, view: SalesView | undefined): TemplateResult {
  const items = PERIODS.map((value) => ({ value, label: `By the ${value}` }));
  const choose = (event: Event): void =>
    change(desk, { period: PERIODS.find((period) => period === textOf(event)) ?? null });
  return html`<select aria-label="Length of a period" @change=${choose}>
    ${selectItems([{ value: "", label: "Period…" }, ...items], view?.period ?? desk.contents.sales.period ?? "")}
  </select>`;
}

function originMenu(desk: Desk): TemplateResult {
  const chosen = desk.contents.sales.is_from_start ? AT_START : AT_END;
  const choose = (event: Event): void =>
    change(desk, { is_from_start: textOf(event) === AT_START.value });
  return html`<select aria-label="Where time starts" @change=${choose}>
    ${selectItems([AT_END, AT_START], chosen.value)}
  </select>`;
}

function fits(desk: Desk, view: SalesView): TemplateResult {
  return html`${chartCard(desk, "sales", { value: view.figure, busy: false })}
    <div class="card wide"><lot-lab-table .table=${view.table}></lot-lab-table></div>
    ${offers(desk, view)}`;
}

export function salesPanel(desk: Desk): TemplateResult {
  const { text, file, is_day_first } = desk.contents.sales;
  const job = salesJob(desk);
  const view = job?.error ? undefined : job?.value;
  const asksOrder = job?.error?.field === "date_order" || is_day_first !== null;
  const type = (event: Event): void =>
    change(desk, { text: textOf(event), file: undefined, is_day_first: null }, "sales");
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
        @input=${type}
      ></textarea>
      ${job?.error ? html`<p class="problem" role="alert">${job.error.reason}</p>` : nothing}
      <div class="bar">
        ${asksOrder ? dateOrder(desk) : nothing} ${periodMenu(desk, view)} ${originMenu(desk)}
      </div>
    </div>
    ${view ? fits(desk, view) : nothing}
  `;
}
