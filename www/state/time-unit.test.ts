import assert from "node:assert/strict";
import { test } from "node:test";
import { asExample } from "./example-marks.js";
import { shownExample } from "./example-values.js";
import { modelOf } from "./catalogue.js";
import { formOf } from "./fields.js";
import { exampleOf, workOf } from "./testing.js";
import { withCalendarOf, withTimeName } from "./time-unit.js";
import { type Work, withScenario } from "./work.js";

const PLAIN = workOf({ model: "eoq", params: {} });
const YEARLY = withScenario(PLAIN, { calendar: { unit: "year", days_per_year: 250 } });

/** A model's first example, as it opens after other work. */
function following(previous: Work, model: string, timeName = ""): Work {
  const [example] = modelOf(model).examples;
  assert.ok(example);
  return asExample(withCalendarOf(withTimeName(workOf(example.scenario), timeName), previous));
}

test("a model of rates takes over the whole calendar", () => {
  assert.deepEqual(following(YEARLY, "discount").scenario.calendar, YEARLY.scenario.calendar);
});

test("a plan by periods takes only the working year, even if the view names the unit", () => {
  const { calendar } = formOf(following(YEARLY, "lot-sizing", "year"));
  assert.deepEqual(calendar, { unit: "month", days_per_year: 250 });
});

test("an example's own unit is not passed on, though saved work has it in the calendar", () => {
  const saved = withScenario(exampleOf("trade-credit"), { calendar: { unit: "month" } });
  assert.equal(formOf(following(saved, "linear-demand")).calendar.unit, undefined);
});

test("an example in a chosen unit keeps its meaning, and is still that example", () => {
  const weekly = withScenario(PLAIN, { calendar: { unit: "week" } });
  assert.equal(formOf(following(weekly, "eoq")).scenario.params.demand, 25);
  for (const model of ["eoq", "discount", "reorder-point", "items", "trade-credit"]) {
    assert.equal(shownExample(following(weekly, model)), modelOf(model).examples[0]);
  }
});
