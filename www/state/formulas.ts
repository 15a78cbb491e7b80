// Keeps a custom model's parameters in step with the names in its formulas.
import type {
  FormulaField,
  FormulaReading,
  Ingredient,
  Rewriting,
  Scenario,
  Shape,
  Value,
} from "../../pkg/lotlab.js";
import { type Outcome, attempt, call } from "../solver/wasm.js";
import { modelOf, named, pageGuide } from "./catalogue.js";
import { withoutMark } from "./example-marks.js";
import { isExampleValue } from "./example-values.js";
import { parameterKey } from "./field-keys.js";
import { formOf, withValue, withoutChoice } from "./fields.js";
import { own, withEntry } from "./records.js";
import { withSwitch } from "./switches.js";
import { hasTyped, typedAt, withTyped } from "./typed.js";
import { type Work, isLocked, withParameter, withScenario, withView } from "./work.js";

/** Values by name, so that a name which is deleted and typed again has its value back. */
export type Remembered = Map<string, Value>;

/** Keystrokes in one formula, with no other edit between them. */
interface Typing {
  name: string;
  /** The work before the first of them, and after the last. */
  before: Work;
  after: Work;
}

/** By the scenario that the last keystroke left. */
const typings = new WeakMap<Scenario, Typing>();

/** Undefined for an optional formula that is left out. */
export function readFormula(scenario: Scenario, name: string): Outcome<FormulaReading> | undefined {
  const text = own(scenario.formulas, name) ?? "";
  const field = named(modelOf(scenario.model).formulas, name);
  if (text.trim() === "" && field?.if_absent) return undefined;
  return attempt("page_read_formula", name, text, Object.keys(scenario.params));
}

/** What the form calls each formula that has this name in it. */
export function formulasWith(scenario: Scenario, wanted: string): string[] {
  const hasIt = ({ name }: FormulaField): boolean =>
    readFormula(scenario, name)?.value?.names.includes(wanted) ?? false;
  return modelOf(scenario.model)
    .formulas.filter(hasIt)
    .map(({ meaning }) => meaning);
}

/** The names in every formula that can be read, in order of appearance. */
export function namesInFormulas(scenario: Scenario): string[] {
  const fields = modelOf(scenario.model).formulas;
  const names = fields.flatMap(({ name }) => readFormula(scenario, name)?.value?.names ?? []);
  return [...new Set(names)];
}

/**
 * Each keystroke starts again from the work before the first, so that a formula gets the same
 * values however it was typed. An empty text keeps its row on the form.
 */
export function withFormula(work: Work, name: string, text: string, remembered: Remembered): Work {
  const before = beforeTyping(work, name);
  const halfTyped = withFormulaText(work, name, text);
  const isReadable = !readFormula(halfTyped.scenario, name)?.error;
  const after = isReadable ? withNamesStarted(before, name, text, remembered) : halfTyped;
  typings.set(after.scenario, { name, before, after });
  return after;
}

function beforeTyping(work: Work, name: string): Work {
  const typing = typings.get(work.scenario);
  if (typing?.name !== name || typing.after.view.typed !== work.view.typed) return work;
  return withView(
    { ...work, scenario: typing.before.scenario },
    { typed: typing.before.view.typed },
  );
}

function withFormulaText(work: Work, name: string, text: string | undefined): Work {
  return withScenario(work, { formulas: withEntry(work.scenario.formulas, name, text) });
}

function withNamesStarted(work: Work, name: string, text: string, remembered: Remembered): Work {
  const names = readFormula(withFormulaText(work, name, text).scenario, name)?.value?.names ?? [];
  const recalled = [...remembered].filter(
    ([known]) => names.includes(known) && !Object.hasOwn(work.scenario.params, known),
  );
  const given = recalled.reduce((next, [known, value]) => withParameter(next, known, value), work);
  const changes = call("page_write_formula", formOf(given).scenario, name, text, looseNames(given));
  return changes ? rewritten(given, changes, remembered) : work;
}

/** The names whose values the user has not typed, and which may so change to suit a new formula. */
function looseNames(work: Work): string[] {
  const isLoose = ([name, value]: [string, Value]): boolean => {
    const key = parameterKey(name);
    const isUsers = hasTyped(work, key) && !isExampleValue(work, key);
    return typeof value === "number" && !isUsers && !isLocked(work, name);
  };
  return Object.entries(work.scenario.params)
    .filter(isLoose)
    .map(([name]) => name);
}

function rewritten(work: Work, changes: Rewriting, remembered: Remembered): Work {
  let next = work;
  for (const [name, former] of Object.entries(changes.successors)) {
    next = withParameter(withoutMark(next, name), name, own(work.scenario.params, former));
    next = withTyped(next, parameterKey(name), typedAt(work, parameterKey(former)));
  }
  next = withScenario(next, { formulas: { ...next.scenario.formulas, ...changes.formulas } });
  for (const [name, value] of Object.entries(changes.values)) {
    // A value that is set afresh is no longer a decision.
    next = withValue(withoutChoice(next, name), parameterKey(name), value);
  }
  return withoutUnused(next, remembered);
}

function canReadAll(scenario: Scenario): boolean {
  return modelOf(scenario.model).formulas.every(({ name }) => !readFormula(scenario, name)?.error);
}

function withoutUnused(work: Work, remembered: Remembered): Work {
  // A formula that is half typed may still need its names.
  if (!canReadAll(work.scenario)) return work;
  const used = namesInFormulas(work.scenario);
  const declared = modelOf(work.scenario.model).parameters;
  let next = work;
  for (const [name, value] of Object.entries(work.scenario.params)) {
    if (named(declared, name) || used.includes(name)) continue;
    remembered.set(name, value);
    next = withValue(next, parameterKey(name), undefined);
  }
  return next;
}

/** Fills in a usual shape, with names and values that suit the other formulas. */
export function withShape(work: Work, name: string, shape: Shape, remembered: Remembered): Work {
  const changes = call(
    "page_write_shape",
    formOf(work).scenario,
    name,
    shape.label,
    looseNames(work),
  );
  return changes ? rewritten(work, changes, remembered) : work;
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
  const removed = names.reduce((next, gone) => withFormulaText(next, gone, undefined), work);
  return withoutUnused(removed, remembered);
}
