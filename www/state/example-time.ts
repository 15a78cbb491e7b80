// The unit of time that work has from the example that it began as. It is noted among the page's
// own texts, apart from a unit that the user has chosen, and the wasm reads it there.
import type { Scenario, TimeUnit } from "../../pkg/lotlab.js";
import { modelGuide, modelOf } from "./catalogue.js";
import { viewKey } from "./field-keys.js";
import { canonical, own, withEntry } from "./records.js";
import { typedAt, withTyped } from "./typed.js";
import { type Work, withScenario } from "./work.js";

const NOTE = viewKey("example-time");

/** The unit that the numbers of an example, or of a step of a lesson, are in. */
export function timeOfExample({ model, params }: Scenario): TimeUnit | undefined {
  const { examples } = modelOf(model);
  const example = examples.find(({ scenario }) => canonical(scenario.params) === canonical(params));
  return own(modelGuide(model)?.example_times, (example ?? examples[0])?.id ?? "");
}

/** The calendar's unit, unless that is only the example's, which saved work has there too. */
export function chosenTime(work: Work): TimeUnit | undefined {
  const unit = work.scenario.calendar?.unit;
  return unit === typedAt(work, NOTE) ? undefined : unit;
}

/** An example in its own unit, unless the user has chosen or named one. */
export function withExampleTime(work: Work): Work {
  const hasOwnTime = work.scenario.calendar?.unit || work.view.units.time;
  return withTyped(work, NOTE, hasOwnTime ? undefined : timeOfExample(work.scenario));
}

export function withoutExampleTime(work: Work): Work {
  const calendar = withEntry<unknown>({ ...work.scenario.calendar }, "unit", chosenTime(work));
  return withTyped(withScenario(work, { calendar }), NOTE, undefined);
}
