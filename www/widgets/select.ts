// The items of a <select>.
import { type TemplateResult, html } from "lit";
import { live } from "lit/directives/live.js";

export interface Item {
  value: string;
  label: string;
}

export function plainItem(label: string): Item {
  return { value: label, label };
}

export function selectItems(items: Item[], chosen: string): TemplateResult[] {
  return items.map(
    ({ value, label }) =>
      html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

/** The items of a menu of actions, which goes back to its prompt after each. */
export function actionItems(prompt: string, items: Item[]): TemplateResult[] {
  return selectItems([{ value: "", label: prompt }, ...items], "");
}
