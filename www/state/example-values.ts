// The values that are still an example's. A mark alone does not say so, since a saved file may have
// been edited by hand: the field must also show a value that an example of the model has there.
import type { ExampleInfo, FieldKey, Scenario } from "../../pkg/lotlab.js";
import { modelOf, pageGuide } from "./catalogue.js";
import { converted } from "./document.js";
import { isMarked } from "./example-marks.js";
import { timeOfExample } from "./example-time.js";
import { formOf, readingOf, valueAt } from "./fields.js";
import { type ListCell, cellNamed, contentOf, rowsOf } from "./lists.js";
import { canonical, withEntry } from "./records.js";
import { hasTyped } from "./typed.js";
import { PLAIN_VIEW, type Work } from "./work.js";

/** By the example and the calendar. They are asked for at each step of a slider. */
const signatures = new Map<string, string[]>();

/** The work with each example and each step of the lesson in place of its own scenario. */
function examplesOf(work: Work): Work[] {
  const { examples, lesson } = modelOf(work.scenario.model);
  const scenarios: Scenario[] = [...examples, ...lesson].map(({ scenario }) => scenario);
  return scenarios.map((scenario) => ({ ...work, scenario }));
}

function isExampleParameter(work: Work, key: FieldKey): boolean {
  // Another unit of time turns 1300 into "1300 per year".
  const shown = hasTyped(work, key) ? readingOf(work, key)?.dial?.figures : valueAt(work, key);
  const hasIt = (example: Work): boolean => canonical(valueAt(example, key)) === canonical(shown);
  return shown !== undefined && examplesOf(work).some(hasIt);
}

/** In any row, since rows may have been removed. */
function isExampleCell(work: Work, cell: ListCell): boolean {
  const content = contentOf(work, cell, cell.row);
  const hasIt = (example: Work): boolean =>
    rowsOf(example, cell.option).some((_, row) => contentOf(example, cell, row) === content);
  return content !== undefined && examplesOf(work).some(hasIt);
}

export function isExampleValue(work: Work, key: FieldKey): boolean {
  if (key.place === "parameter") return isMarked(work, key.name) && isExampleParameter(work, key);
  const cell = cellNamed(work, key);
  if (!cell || !isMarked(work, cell.option)) return false;
  return !hasTyped(work, key) && isExampleCell(work, cell);
}

/** What makes a scenario one of the examples. Moving the weight leaves it that example. */
function signature({ params, options, formulas = {} }: Scenario): string {
  return canonical([params, withEntry(options, pageGuide().weight_option, undefined), formulas]);
}

/** An example as it is solved in the work's calendar. */
function inCalendarOf(work: Work, example: Scenario): Scenario {
  const { calendar } = formOf(work);
  const unit = timeOfExample(example);
  if (!unit || !calendar.unit || unit === calendar.unit) return example;
  const dated = { scenario: { ...example, calendar: { ...calendar, unit } }, view: PLAIN_VIEW };
  return formOf(converted(dated, calendar.unit)).scenario;
}

/** An example's signatures as it is given, and as it is solved in the work's calendar. */
function signaturesOf(work: Work, { id, scenario }: ExampleInfo): string[] {
  const key = JSON.stringify([scenario.model, id, formOf(work).calendar]);
  const known = signatures.get(key) ?? [scenario, inCalendarOf(work, scenario)].map(signature);
  signatures.set(key, known);
  return known;
}

/** The example whose problem the work holds, in whichever unit of time. */
export function shownExample(work: Work): ExampleInfo | undefined {
  const present = signature(formOf(work).scenario);
  const isShown = (example: ExampleInfo): boolean => signaturesOf(work, example).includes(present);
  return modelOf(work.scenario.model).examples.find(isShown);
}
