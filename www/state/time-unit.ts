// What other inputs take over of the unit of time. To most models it is the unit of their rates, but
// to a plan by periods it says what each row is, so neither kind takes it from the other.
import type { Scenario } from "../../pkg/lotlab.js";
import { modelGuide } from "./catalogue.js";
import { converted } from "./document.js";
import { chosenTime, timeOfExample } from "./example-time.js";
import { withEntry } from "./records.js";
import { type Work, withScenario, withView } from "./work.js";

function plansByPeriod({ model }: Scenario): boolean {
  return modelGuide(model)?.plans_by_period ?? false;
}

/** The view may name the unit, as it does in work that was opened. */
export function withTimeName(work: Work, time: string | undefined): Work {
  return withView(work, { units: { ...work.view.units, time } });
}

/**
 * An example in the calendar of the work that it follows. The working year is the same for all. A
 * unit that the user has chosen stays, and an example with a unit of its own is converted to it.
 */
export function withCalendarOf(example: Work, previous: Work): Work {
  const sharesUnit = plansByPeriod(example.scenario) === plansByPeriod(previous.scenario);
  const chosen = sharesUnit ? chosenTime(previous) : undefined;
  const unit = chosen && (timeOfExample(example.scenario) ?? chosen);
  const calendar = withEntry<unknown>({ ...previous.scenario.calendar }, "unit", unit);
  const dated = Object.keys(calendar).length > 0 ? withScenario(example, { calendar }) : example;
  if (!sharesUnit) return withTimeName(dated, "");
  if (!chosen || chosen === unit) return dated;
  // What is pinned is in the chosen unit already.
  const { pinned } = dated.view;
  return withView(converted(withView(dated, { pinned: null }), chosen), { pinned });
}
