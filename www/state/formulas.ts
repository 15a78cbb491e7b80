// Keeps a custom model's parameters in step with the names in its formulas.
import type { FormulaReading, Ingredient, Scenario, Shape, Value } from "../../pkg/lotlab.js";
import { type Outcome, attempt } from "../solver/wasm.js";
import { withValue } from "./fields.js";
import { type Work, handbook, modelOf, own, withEntry } from "./work.js";

/** Values by name, so that a name which is deleted and typed again has its value back. */
export type Remembered = Map<string, Value>;

/** Undefined for an optional formula that is left out. */
export function readFormula(scenario: Scenario, name: string): Outcome<FormulaReading> | undefined {
  const text = own(scenario.formulas, name) ?? "";
  const field = modelOf(scenario.model).formulas.find((candidate) => candidate.name === name);
  if (text.trim() === "" && field?.if_absent) return undefined;
  return attempt("page_read_formula", name, text, Object.keys(scenario.params));
}

/** The names in every formula that can be read, in order of appearance. */
export function namesInFormulas(scenario: Scenario, except?: string): string[] {
  const fields = modelOf(scenario.model).formulas.filter(({ name }) => name !== except);
  return [
    ...new Set(fields.flatMap(({ name }) => readFormula(scenario, name)?.value?.names ?? [])),
  ];
}

/** An empty text keeps its row on the form, and no text removes it. */
export function withFormula(
  work: Work,
  name: string,
  text: string | undefined,
  remembered: Remembered,
): Work {
  const formulas = withEntry(work.scenario.formulas, name, text);
  let next: Work = { ...work, scenario: { ...work.scenario, formulas } };
  const model = modelOf(work.scenario.model);
  const used = namesInFormulas(next.scenario);
  const allRead = model.formulas.every((field) => !readFormula(next.scenario, field.name)?.error);
  for (const [parameter, value] of Object.entries(work.scenario.params)) {
    const isDeclared = model.parameters.some((declared) => declared.name === parameter);
    if (isDeclared || used.includes(parameter) || !allRead) continue;
    remembered.set(parameter, value);
    next = withValue(next, `params.${parameter}`, undefined);
  }
  for (const parameter of used.filter(
    (candidate) => !Object.hasOwn(work.scenario.params, candidate),
  )) {
    next = withValue(next, `params.${parameter}`, remembered.get(parameter) ?? 1);
  }
  return next;
}

/** The price, and a spend on preservation, are meant to be the same in every formula. */
const SHARED = ["v", "x"];

/** Fills in a usual shape. A name that another formula already uses gets a number after it. */
export function withShape(work: Work, name: string, shape: Shape, remembered: Remembered): Work {
  const taken = namesInFormulas(work.scenario, name).filter((other) => !SHARED.includes(other));
  let text = shape.formula;
  for (const [wanted, value] of shape.values) {
    let free = wanted;
    const isFree = (): boolean =>
      !taken.includes(free) && (free === wanted || !text.includes(free));
    for (let number = 2; !isFree(); number++) free = `${wanted}${number}`;
    text = text.replace(new RegExp(`\\b${wanted}\\b`, "g"), free);
    remembered.set(free, value);
  }
  return withFormula(work, name, text, remembered);
}

/** Adds formulas, each in its first shape. */
export function withIngredient(
  work: Work,
  { formulas, shortages }: Pick<Ingredient, "formulas" | "shortages">,
  remembered: Remembered,
): Work {
  const model = modelOf(work.scenario.model);
  for (const name of formulas) {
    const shapes = model.formulas.find((field) => field.name === name)?.shapes;
    // The first shape of a share who wait is the same as none.
    const shape = name === "backlog" ? shapes?.at(-1) : shapes?.[0];
    if (shape) work = withShape(work, name, shape, remembered);
  }
  return shortages === null ? work : withShortages(work, shortages);
}

/** Turns shortages on or off, together with what they cost. */
export function withShortages(work: Work, isOn: boolean): Work {
  const options = withEntry(work.scenario.options, "shortages", isOn ? undefined : false);
  let next: Work = { ...work, scenario: { ...work.scenario, options } };
  for (const { name, optional, typical } of modelOf(work.scenario.model).parameters) {
    const isPrice = optional && ["shortage_cost", "lost_sale_cost"].includes(name);
    if (isPrice && isOn && !Object.hasOwn(work.scenario.params, name))
      next = withValue(next, `params.${name}`, typical);
  }
  return next;
}

/** Removes a formula, and the rest of the ingredient that it stands for. */
export function withoutFormula(work: Work, name: string, remembered: Remembered): Work {
  const ingredient = handbook().ingredients.find(({ formulas }) => formulas[0] === name);
  const names = [name, ...(ingredient?.formulas ?? []), ...(ingredient?.extras ?? [])];
  return names.reduce((next, gone) => withFormula(next, gone, undefined, remembered), work);
}
