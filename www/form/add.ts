// The "Add…" menu, which keeps all that is optional out of the way until it is asked for.
import { type TemplateResult, html, nothing } from "lit";
import type { FieldKey, FormulaField, Ingredient } from "../../pkg/lotlab.js";
import { named, pageGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { parameterKey, spelt, trialKey } from "../state/field-keys.js";
import { withIngredient } from "../state/formulas.js";
import { withTyped } from "../state/typed.js";
import { focusField, textOf } from "../widgets/events.js";
import { type Item, actionItems } from "../widgets/select.js";
import { formulaId } from "./formula.js";
import { hasFormulaRow, hasParameterRow } from "./rows.js";
import { hiddenUnitRows } from "./units.js";

/** An item of the menu. Its value is the id of the field that it brings. */
interface Addition extends Item {
  add: () => void;
}

function mayChange(desk: Desk, name: string): boolean {
  return desk.isShown(name) && !desk.isLocked(name);
}

/** A field that comes with an empty text, which keeps it on the form. */
function emptyField(desk: Desk, key: FieldKey, label: string): Addition {
  return { value: spelt(key), label, add: () => desk.edit(withTyped(desk.work, key, "")) };
}

/** The ingredients that can be added, and the further formulas of those that are there. */
function absentIngredients(desk: Desk): Ingredient[] {
  const absent = desk.model.formulas.filter(
    (field) => mayChange(desk, field.name) && !hasFormulaRow(desk, field),
  );
  return pageGuide().ingredients.flatMap((ingredient) => {
    if (named(absent, ingredient.formulas[0])) return [ingredient];
    const names = [...ingredient.formulas, ...ingredient.extras];
    return names.flatMap((name) => named(absent, name) ?? []).map(singleIngredient);
  });
}

function singleIngredient({ name, meaning }: FormulaField): Ingredient {
  return { label: meaning, formulas: [name], extras: [], switch: null };
}

function ingredients(desk: Desk): Addition[] {
  return absentIngredients(desk).map((ingredient) => ({
    value: formulaId(ingredient.formulas[0] ?? ""),
    label: ingredient.label,
    add: () => desk.edit(withIngredient(desk.work, ingredient, desk.remembered)),
  }));
}

function parameters(desk: Desk): Addition[] {
  return desk.model.parameters
    .filter((parameter) => mayChange(desk, parameter.name) && !hasParameterRow(desk, parameter))
    .map(({ name, meaning }) => emptyField(desk, parameterKey(name), meaning));
}

function comparison(desk: Desk): Addition[] {
  const decision = desk.found?.answer.compared_decision;
  if (!decision || desk.view.trial || desk.view.bare) return [];
  const add = (): void => desk.setView({ trial: {} });
  return [{ value: spelt(trialKey(decision)), label: "Present order, to compare", add }];
}

export function addMenu(desk: Desk): TemplateResult | typeof nothing {
  const additions = [
    ...ingredients(desk),
    ...parameters(desk),
    ...comparison(desk),
    ...hiddenUnitRows(desk).map(({ key, label }) => emptyField(desk, key, label)),
  ];
  if (additions.length === 0) return nothing;
  const choose = (event: Event): void => {
    const id = textOf(event);
    additions.find(({ value }) => value === id)?.add();
    focusField(event, id);
  };
  return html`<select class="add" aria-label="Add an input" @change=${choose}>
    ${actionItems("Add…", additions)}
  </select>`;
}
