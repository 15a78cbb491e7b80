// The "Add…" menu, which keeps all that is optional out of the way until it is asked for.
import { type TemplateResult, html, nothing } from "lit";
import type { FormulaField, Ingredient, Parameter } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import type { Desk } from "../state/desk.js";
import { isInUse } from "../state/fields.js";
import { withIngredient } from "../state/formulas.js";
import { handbook } from "../state/work.js";
import { hiddenUnitFields } from "./units.js";

/** Whether a parameter has a row: it is needed, in use, at fault, or asked for by a teacher. */
export function hasRow(desk: Desk, { name, optional, unless }: Parameter): boolean {
  const isNeeded = !optional && !(unless && isInUse(desk.work, `params.${unless}`));
  const isWanted = desk.view.inputs !== null || desk.problem?.field === name;
  return desk.isShown(name) && (isNeeded || isWanted || isInUse(desk.work, `params.${name}`));
}

/** Whether a formula has a row. */
export function hasFormulaRow(desk: Desk, { name, if_absent }: FormulaField): boolean {
  const isInUse = Object.hasOwn(desk.work.scenario.formulas ?? {}, name);
  return (
    desk.isShown(name) &&
    (!if_absent || isInUse || desk.view.inputs !== null || desk.problem?.field === name)
  );
}

/** The ingredients that can be added, and the further formulas of those that are there. */
function absentIngredients(desk: Desk): Ingredient[] {
  const field = (name?: string): FormulaField | undefined =>
    desk.model.formulas.find((one) => one.name === name);
  const isAbsent = (name?: string): boolean => {
    const found = field(name);
    return (
      found !== undefined &&
      desk.isShown(found.name) &&
      !desk.isLocked(found.name) &&
      !hasFormulaRow(desk, found)
    );
  };
  return handbook().ingredients.flatMap((ingredient) => {
    if (isAbsent(ingredient.formulas[0])) return [ingredient];
    return [...ingredient.formulas, ...ingredient.extras].filter(isAbsent).map((name) => ({
      label: field(name)?.meaning ?? name,
      formulas: [name],
      extras: [],
      shortages: null,
    }));
  });
}

/** Moves the focus to a field that is about to appear. */
export function focusField(event: Event, key: string): void {
  const root = (event.target as Element).getRootNode() as ShadowRoot;
  requestAnimationFrame(() => {
    const field = root.getElementById(key);
    if (field instanceof HTMLInputElement) field.select();
    field?.focus();
  });
}

export function addMenu(desk: Desk): TemplateResult | typeof nothing {
  const absent = desk.model.parameters.filter(
    (parameter) =>
      desk.isShown(parameter.name) && !desk.isLocked(parameter.name) && !hasRow(desk, parameter),
  );
  const comparesOrders =
    desk.found?.answer.decisions[0]?.name === "order_quantity" &&
    !desk.view.trial &&
    !desk.view.bare;
  const ingredients = absentIngredients(desk);
  const choices = [
    ...ingredients.map(({ label, formulas }) => [`formulas.${formulas[0]}`, label] as const),
    ...absent.map(({ name, meaning }) => [`params.${name}`, meaning] as const),
    ...(comparesOrders ? [["trial.order_quantity", "Present order, to compare"] as const] : []),
    ...hiddenUnitFields(desk),
  ];
  const add = (event: Event): void => {
    const key = textOf(event);
    const isTrial = key.startsWith("trial.");
    const ingredient = ingredients.find(({ formulas }) => key === `formulas.${formulas[0]}`);
    if (ingredient) desk.edit(withIngredient(desk.work, ingredient, desk.remembered));
    else desk.setView(isTrial ? { trial: {} } : { typed: { ...desk.view.typed, [key]: "" } });
    focusField(event, key);
  };
  if (choices.length === 0) return nothing;
  return html`<select class="add" aria-label="Add an input" @change=${add}>
    ${options([["", "Add…"], ...choices], "")}
  </select>`;
}
