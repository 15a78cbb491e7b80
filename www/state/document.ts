// Work as it is saved, and as it is opened again.
import type { Saved, Scenario, TimeUnit, View } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import { formOf, locale } from "./fields.js";
import { canonical } from "./records.js";
import { PLAIN_VIEW, type Work } from "./work.js";

/** The solver's calls pass over an exercise, so it is put back. */
function asWork({ view, ...scenario }: Saved, { exercise }: Work["scenario"]): Work {
  return {
    scenario: { ...scenario, ...(exercise && { exercise }) },
    view: { ...PLAIN_VIEW, ...view },
  };
}

/** Work from a link, a file or an attribute. */
export function opened({ view, ...scenario }: Saved): Work {
  return asWork(call("page_reopen", scenario, view, locale()), scenario);
}

/** The same work in another unit of time. */
export function converted({ scenario, view }: Work, unit: TimeUnit): Work {
  return asWork(call("page_convert", scenario, view, locale(), unit), scenario);
}

/** The inputs in numbers, with the calendar that they are in. */
export function inNumbers(work: Work): Scenario {
  const { scenario, calendar } = formOf(work);
  const isNamedByView = work.view.units.time && !work.scenario.calendar?.unit;
  const own = isNamedByView ? work.scenario.calendar : calendar;
  const hasCalendar = Object.keys(own ?? {}).length > 0;
  return { ...work.scenario, ...scenario, ...(hasCalendar && { calendar: own }) };
}

/** The document that a link or a file holds. Parts of the view that are as usual are left out. */
export function asDocument(work: Work): Scenario & { view?: View } {
  const view = { ...work.view, trial: work.view.trial && formOf(work).trial };
  const unusual = Object.entries(view).filter(
    ([key, value]) => canonical(value) !== canonical(PLAIN_VIEW[key as keyof View]),
  );
  return { ...inNumbers(work), ...(unusual.length > 0 && { view: Object.fromEntries(unusual) }) };
}
