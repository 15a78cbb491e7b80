// The inputs that Present shows: a row of the lecturer's sliders, or the whole form.
import { type TemplateResult, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Parameter } from "../../pkg/lotlab.js";
import { formParameters } from "../form/form.js";
import { parameterField } from "../form/parameter.js";
import type { Desk } from "../state/desk.js";
import { picked, withPicked } from "../state/picks.js";
import { own, toggled } from "../state/records.js";
import { item, menu } from "../widgets/menu.js";

/** As many as fit in one row on a small projector. */
const USUAL_SLIDERS = 3;
/** Among the picks, this stands for the whole form. No parameter can have it as a name. */
const WHOLE_FORM = "*";

function picks(desk: Desk): string[] {
  const { work, view } = desk;
  const chosen = picked(work, "sliders");
  if (chosen) return chosen;
  // A teacher has listed the inputs already, or has left no menu to pick them from.
  if (view.inputs !== null || view.bare) return [WHOLE_FORM];
  const canSlide = (name: string): boolean =>
    own(work.scenario.params, name) !== undefined && !desk.isLocked(name);
  const names = formParameters(desk).map(({ name }) => name);
  return names.filter(canSlide).slice(0, USUAL_SLIDERS);
}

export function showsWholeForm(desk: Desk): boolean {
  return picks(desk).includes(WHOLE_FORM);
}

export function sliderRow(desk: Desk): TemplateResult {
  const names = picks(desk);
  const shown = formParameters(desk).filter(({ name }) => names.includes(name));
  return html`<div class="sliders" role="group" aria-label="Inputs" ?hidden=${shown.length === 0}>
    ${repeat(
      shown,
      ({ name }) => `${desk.model.id} ${name}`,
      (parameter) => html`<div>${parameterField(desk, parameter)}</div>`,
    )}
  </div>`;
}

export function slidersMenu(desk: Desk): TemplateResult | typeof nothing {
  if (desk.view.inputs?.length === 0) return nothing;
  const names = picks(desk);
  const isWhole = names.includes(WHOLE_FORM);
  const pick = (next: string[]): void => desk.edit(withPicked(desk.work, "sliders", next));
  const sliderItem = ({ name, meaning }: Parameter): TemplateResult => {
    const row = names.filter((other) => other !== WHOLE_FORM);
    const choose = (): void => pick(isWhole ? [name] : toggled(row, name));
    return item(meaning, choose, { isOn: !isWhole && row.includes(name), staysOpen: true });
  };
  const whole = item("The whole form", () => pick(toggled(names, WHOLE_FORM)), { isOn: isWhole });
  return menu("Sliders", [formParameters(desk).map(sliderItem), html`<hr />`, whole]);
}
