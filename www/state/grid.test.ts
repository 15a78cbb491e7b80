import assert from "node:assert/strict";
import { test } from "node:test";
import { gridOf, listsOf, withColumn, withPasted, withoutColumn } from "./grid.js";
import { withoutRow } from "./lists.js";
import { workOf } from "./testing.js";

const PLAN = workOf(
  {
    model: "lot-sizing",
    params: { ordering_cost: 50, holding_cost: 2 },
    options: { demands: [10, 20, 30] },
  },
  { "list.demands.0.": "5 + 5", "list.demands.1.": "4 × 5", "list.demands.2.": "60/2" },
);
const GRID = gridOf(PLAN) ?? assert.fail("Lot sizing has a grid.");

test("removing a row moves the later texts up", () => {
  const { scenario, view } = withoutRow(PLAN, listsOf(GRID), 1);
  assert.deepEqual(scenario.options, { demands: [10, 30] });
  assert.deepEqual(view.typed, { "list.demands.0.": "5 + 5", "list.demands.1.": "60/2" });
});

test("a new column takes the place and the value of its parameter", () => {
  const { scenario } = withColumn(PLAN, GRID, GRID.columns[1]);
  assert.deepEqual(scenario.params, { holding_cost: 2 });
  assert.deepEqual(scenario.options?.ordering_costs, [50, 50, 50]);
});

test("a column that is a list of its own goes with that list", () => {
  const work = withoutColumn(withColumn(PLAN, GRID, GRID.columns[1]), GRID, GRID.columns[1]);
  assert.deepEqual(work.scenario.options, { demands: [10, 20, 30] });
});

test("a paste at the top is the whole list, and one further down leaves the rest", () => {
  const rows = [[7, null, null, null]];
  assert.deepEqual(withPasted(PLAN, GRID, 0, rows).scenario.options, { demands: [7] });
  assert.deepEqual(withPasted(PLAN, GRID, 1, rows).scenario.options, { demands: [10, 7, 30] });
});
