// The bar at the top: which model, which example, whose arithmetic, and ways to keep the work.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { ExampleInfo, Method } from "../pkg/lotlab.js";
import { options, textOf, toggle } from "./controls.js";
import { dataMenu, sharingMenu } from "./sharing/menu.js";
import type { Desk } from "./state/desk.js";
import { canonical, handbook, modelOf } from "./state/work.js";

export function header(desk: Desk, isPage: boolean): TemplateResult {
  // Another model or example would change what a teacher has locked.
  const isOpen = desk.view.locked.length === 0;
  const { presentation } = desk.view;
  return html`
    <div class="header">
      ${isPage ? html`<h1 class="brand">LotLab</h1>` : html`<span class="brand">LotLab</span>`}
      ${isOpen ? html`${modelPicker(desk)} ${examplePicker(desk)}` : html`<strong>${desk.model.name}</strong>`}
      ${methodPicker(desk)}
      <div class="actions">
        ${toggle("Present", presentation, () => desk.setView({ presentation: !presentation }))}
        ${isOpen ? dataMenu(desk) : nothing} ${sharingMenu(desk, isOpen)}
      </div>
    </div>
  `;
}

function modelPicker(desk: Desk): TemplateResult {
  // A plain menu has one short line for each model, and a styled one adds when it applies.
  const isStyled = CSS.supports("appearance", "base-select");
  const option = (id: string): TemplateResult => {
    const { name, applies } = modelOf(id);
    return html`<option value=${id} title=${applies} .selected=${live(id === desk.model.id)}>
      <b>${name}</b>${isStyled ? html`<i>: </i><small>${applies}</small>` : nothing}
    </option>`;
  };
  return html`
    <select
      class="models"
      aria-label="Model"
      @change=${(event: Event) => desk.chooseModel(textOf(event))}
    >
      <button>${desk.model.name}</button>
      ${handbook().menu.map(([question, ids]) => html`<optgroup label=${question}>${ids.map(option)}</optgroup>`)}
    </select>
  `;
}

function examplePicker(desk: Desk): TemplateResult {
  const { examples, paper } = desk.model;
  const { scenario } = desk.work;
  const inputs = ({ params, options = {}, formulas = {} }: ExampleInfo["scenario"]): string =>
    canonical([params, { ...options, weight: undefined }, formulas]);
  const present = inputs(desk.form.scenario);
  const current = examples.find((example) => inputs(example.scenario) === present);
  const choices = examples.map(({ id, label }) => [id, label] as const);
  const load = (event: Event): void => {
    const chosen = examples.find(({ id }) => id === textOf(event));
    if (!chosen) return;
    const keepsMethod = scenario.method === "published" && paper?.examples.includes(chosen.id);
    desk.load(keepsMethod ? { ...chosen.scenario, method: "published" } : chosen.scenario, {
      lesson_step: null,
    });
  };
  return html`
    <select class="examples" aria-label="Example" @change=${load}>
      ${options([...choices, ...(current ? [] : [["", "Your own values"] as const])], current?.id ?? "")}
    </select>
  `;
}

function methodPicker(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.model.paper?.has_own_arithmetic) return nothing;
  const { scenario } = desk.work;
  const button = (method: Method, label: string): TemplateResult =>
    toggle(
      label,
      (scenario.method ?? "exact") === method,
      () => desk.edit({ ...desk.work, scenario: { ...scenario, method } }),
      desk.isLocked("method"),
    );
  return html`
    <div class="segments" role="group" aria-label="Method">
      ${button("exact", "Exact")}${button("published", "As published")}
    </div>
  `;
}
