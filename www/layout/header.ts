// The bar at the top: which model, which example, whose arithmetic, Undo, and ways to show and keep the work.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { MenuSection, Method } from "../../pkg/lotlab.js";
import { isInLesson } from "../results/lesson.js";
import { teachingTools } from "../results/teaching.js";
import { modelOf, pageGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { shownExample } from "../state/example-values.js";
import { withScenario } from "../state/work.js";
import { toggle } from "../widgets/buttons.js";
import { textOf } from "../widgets/events.js";
import { selectItems } from "../widgets/select.js";
import { dataMenu, sharingMenu } from "./menus.js";
import { showMenu } from "./projection.js";
import { slidersMenu } from "./slider-row.js";
import type { Surroundings } from "./surroundings.js";
import { undoButtons } from "./undo.js";

export function header(desk: Desk, surroundings: Surroundings): TemplateResult {
  const { isPage, isProjected } = surroundings;
  // Another model or example would change what a teacher has locked.
  const isOpen = desk.view.locked.length === 0;
  const guideButton = (label: string, guide: Desk["guide"]): unknown =>
    isProjected
      ? nothing
      : html`<button class="guide-button" @click=${() => desk.showGuide(guide)}>${label}</button>`;
  return html`
    <div class="header">
      ${isPage ? html`<h1 class="brand">LotLab</h1>` : html`<span class="brand">LotLab</span>`}
      ${isOpen ? html`${guideButton("Start here", "questions")} ${modelPicker(desk)} ${examplePicker(desk)}` : html`<strong>${desk.model.name}</strong>`}
      ${methodPicker(desk)}
      <div class="actions">
        ${undoButtons(desk)} ${isProjected ? projectorMenus(desk, surroundings) : nothing}
        ${toggle("Present", isProjected, () => desk.lookAt({ presentation: !isProjected }))}
        ${isOpen && !isProjected ? dataMenu(desk) : nothing} ${sharingMenu(desk, isOpen)}
        ${guideButton("Help", "help")}
      </div>
    </div>
  `;
}

/** These stand in for the tab bar and the form. */
function projectorMenus(desk: Desk, { isStacked }: Surroundings): unknown {
  return [showMenu(desk, isStacked), slidersMenu(desk), teachingTools(desk)];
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
  const section = ({ question, models }: MenuSection): TemplateResult =>
    html`<optgroup label=${question}>${models.map(option)}</optgroup>`;
  return html`
    <select
      class="models"
      aria-label="Model"
      @change=${(event: Event) => desk.chooseModel(textOf(event))}
    >
      <button>${desk.model.name}</button>
      ${pageGuide().menu.map(section)}
    </select>
  `;
}

function examplePicker(desk: Desk): TemplateResult {
  const { examples, paper } = desk.model;
  const current = shownExample(desk.work);
  const items = examples.map(({ id, label }) => ({ value: id, label }));
  const otherwise = isInLesson(desk) ? "The lesson’s values" : "Your own values";
  if (!current) items.push({ value: "", label: otherwise });
  const load = (event: Event): void => {
    const chosen = examples.find(({ id }) => id === textOf(event));
    if (!chosen) return;
    const { method } = desk.work.scenario;
    const keepsMethod = method === "published" && paper?.examples.includes(chosen.id);
    desk.loadExample(keepsMethod ? { ...chosen.scenario, method } : chosen.scenario);
  };
  return html`
    <select class="examples" aria-label="Example" @change=${load}>
      ${selectItems(items, current?.id ?? "")}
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
      () => desk.edit(withScenario(desk.work, { method })),
      desk.isLocked("method"),
    );
  return html`
    <div class="segments method" role="group" aria-label="Method">
      ${button("exact", "Exact")}${button("published", "As published")}
    </div>
  `;
}
