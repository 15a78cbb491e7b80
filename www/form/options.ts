// The controls for a model's options.
import { type TemplateResult, html } from "lit";
import { live } from "lit/directives/live.js";
import type { ModelOption } from "../../pkg/lotlab.js";
import { modelGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { priceListOf } from "../state/lists.js";
import { own } from "../state/records.js";
import { withSwitch } from "../state/switches.js";
import { isFuzzy } from "../state/values.js";
import { textOf } from "../widgets/events.js";
import { type Item, selectItems } from "../widgets/select.js";
import { message } from "../widgets/text-field.js";
import { priceListField } from "./price-list.js";

/** The options that matter now, or are at fault. */
export function optionFields(desk: Desk): TemplateResult[] {
  return desk.model.options
    .filter((option) => !isInGrid(desk, option))
    .filter((option) => matters(desk, option) || desk.problem?.field === option.name)
    .map((option) => optionField(desk, option));
}

function isInGrid(desk: Desk, { name, control }: ModelOption): boolean {
  const isList = control.kind === "tiers";
  return isList && name !== priceListOf(desk.work);
}

function matters(desk: Desk, { name, control, needs, published_only }: ModelOption): boolean {
  const { model, params, method } = desk.work.scenario;
  const fuzzyOnly = modelGuide(model)?.options[name]?.fuzzy_only;
  return (
    desk.isShown(name) &&
    // A share has its own slider, under the front.
    control.kind !== "share" &&
    (!fuzzyOnly || Object.values(params).some(isFuzzy)) &&
    (!needs || needs in params) &&
    (!published_only || method === "published")
  );
}

function optionId(name: string): string {
  return `options.${name}`;
}

function optionField(desk: Desk, option: ModelOption): TemplateResult {
  const { name, meaning } = option;
  if (name === priceListOf(desk.work)) return priceListField(desk, name);
  return html`
    <div class="option">
      <label for=${optionId(name)}>${meaning}</label>
      ${optionControl(desk, option)} ${message(optionId(name), desk.blameOn(name))}
    </div>
  `;
}

function optionControl(desk: Desk, { name, control }: ModelOption): TemplateResult | undefined {
  if (control.kind === "switch") return checkbox(desk, name);
  if (control.kind !== "choice") return undefined;
  const words = control.choices.map(([value, label]) => ({ value, label }));
  return wordMenu(desk, name, words);
}

function wordMenu(desk: Desk, name: string, words: Item[]): TemplateResult {
  const usual = words[0]?.value;
  // A default is left out of the scenario, so that it still matches its example.
  const choose = (event: Event): void =>
    desk.setOption(name, textOf(event) === usual ? undefined : textOf(event));
  return html`
    <select
      id=${optionId(name)}
      aria-describedby="${optionId(name)}-message"
      ?disabled=${desk.isLocked(name)}
      @change=${choose}
    >
      ${selectItems(words, String(own(desk.work.scenario.options, name) ?? usual))}
    </select>
  `;
}

function checkbox(desk: Desk, name: string): TemplateResult {
  const isOn = own(desk.work.scenario.options, name) !== false;
  return html`
    <input
      id=${optionId(name)}
      type="checkbox"
      ?disabled=${desk.isLocked(name)}
      .checked=${live(isOn)}
      @change=${() => desk.edit(withSwitch(desk.work, name, !isOn))}
    />
  `;
}
