// Keeps a custom model's parameters in step with the names in its formulas.
import type { FormulaReading, Ingredient, Scenario, Shape, Value } from "../../pkg/lotlab.js";
import { type Outcome, attempt } from "../solver/wasm.js";
import { modelOf, named, pageGuide } from "./catalogue.js";
import { parameterKey } from "./field-keys.js";
import { withValue } from "./fields.js";
import { own, withEntry } from "./records.js";
import { withSwitch } from "./switches.js";
import { type Work, withScenario } from "./work.js";

/** What a name is worth when it is first typed. */
export const NEW_NAME_VALUE = 1;

/** Values by name, so that a name which is deleted and typed again has its value back. */
export type Remembered = Map<string, Value>;

/** Undefined for an optional formula that is left out. */
export function readFormula(scenario: Scenario, name: string): Outcome<FormulaReading> | undefined {
  const text = own(scenario.formulas, name) ?? "";
  const field = named(modelOf(scenario.model).formulas, name);
  if (text.trim() === "" && field?.if_absent) return undefined;
  return attempt("page_read_formula", name, text, Object.keys(scenario.params));
}

/** The names in every formula that can be read, in order of appearance. */
export function namesInFormulas(scenario: Scenario, except?: string): string[] {
  const fields = modelOf(scenario.model).formulas.filter(({ name }) => name !== except);
  const names = fields.flatMap(({ name }) => readFormula(scenario, name)?.value?.names ?? []);
  return [...new Set(names)];
}

/** An empty text keeps its row on the form, and no text removes it. */
export function withFormula(
  work: Work,
  name: string,
  text: string | undefined,
  remembered: Remembered,
): Work {
  let next = withScenario(work, { formulas: withEntry(work.scenario.formulas, name, text) });
  const used = namesInFormulas(next.scenario);
  // A formula that is half typed may still need its names.
  if (canReadAll(next.scenario)) next = withoutUnused(next, used, remembered);
  for (const wanted of used) {
    if (Object.hasOwn(work.scenario.params, wanted)) continue;
    next = withValue(next, parameterKey(wanted), remembered.get(wanted) ?? NEW_NAME_VALUE);
  }
  return next;
}

function canReadAll(scenario: Scenario): boolean {
  return modelOf(scenario.model).formulas.every(({ name }) => !readFormula(scenario, name)?.error);
}

function withoutUnused(work: Work, used: string[], remembered: Remembered): Work {
  const declared = modelOf(work.scenario.model).parameters;
  let next = work;
  for (const [name, value] of Object.entries(work.scenario.params)) {
    if (named(declared, name) || used.includes(name)) continue;
    remembered.set(name, value);
    next = withValue(next, parameterKey(name), undefined);
  }
  return next;
}

/** Fills in a usual shape. A name that another formula already uses gets a number after it. */
export function withShape(work: Work, name: string, shape: Shape, remembered: Remembered): Work {
  const shared = pageGuide().shared_names;
  const taken = namesInFormulas(work.scenario, name).filter((other) => !shared.includes(other));
  let text = shape.formula;
  for (const [wanted, value] of shape.values) {
    const free = freeName(wanted, taken, text);
    text = text.replace(new RegExp(`\\b${wanted}\\b`, "g"), free);
    remembered.set(free, value);
  }
  return withFormula(work, name, text, remembered);
}

function freeName(wanted: string, taken: string[], formula: string): string {
  if (!taken.includes(wanted)) return wanted;
  for (let number = 2; ; number++) {
    const numbered = `${wanted}${number}`;
    if (!taken.includes(numbered) && !formula.includes(numbered)) return numbered;
  }
}

/** Adds an ingredient's formulas, each in its starting shape. */
export function withIngredient(work: Work, ingredient: Ingredient, remembered: Remembered): Work {
  let next = work;
  for (const name of ingredient.formulas) {
    const shape = pageGuide().formulas[name]?.starting_shape;
    if (shape) next = withShape(next, name, shape, remembered);
  }
  const setting = ingredient.switch;
  return setting ? withSwitch(next, setting.option, setting.is_on) : next;
}

/** Removes a formula, and the rest of the ingredient that it stands for. */
export function withoutFormula(work: Work, name: string, remembered: Remembered): Work {
  const ingredient = pageGuide().ingredients.find(({ formulas }) => formulas[0] === name);
  const names = [name, ...(ingredient?.formulas ?? []), ...(ingredient?.extras ?? [])];
  return names.reduce((next, gone) => withFormula(next, gone, undefined, remembered), work);
}
