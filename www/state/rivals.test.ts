import assert from "node:assert/strict";
import { test } from "node:test";
import { formOf, withText } from "./fields.js";
import { gridOf, rowCount } from "./grid.js";
import { cellKey } from "./lists.js";
import { successorOf, withoutOutdone } from "./rivals.js";
import { exampleOf, typedInto } from "./testing.js";
import { type Work, withView } from "./work.js";

const EOQ = exampleOf("eoq");

function paramsAfter(work: Work, texts: Record<string, string> = {}): Record<string, unknown> {
  return formOf(withoutOutdone(typedInto(work, texts))).scenario.params;
}

test("a holding rate takes the place of the example's holding cost", () => {
  const work = withoutOutdone(typedInto(EOQ, { holding_rate: "20%" }));
  assert.equal(formOf(work).scenario.params.holding_cost, undefined);
  assert.equal(successorOf(work, "holding_cost"), "Holding rate");
});

test("the example's holding cost comes back when the rate is cleared, but not while it is typed", () => {
  const replaced = withoutOutdone(typedInto(EOQ, { holding_rate: "20%" }));
  assert.equal(paramsAfter(replaced, { holding_rate: "20% +" }).holding_cost, undefined);
  assert.deepEqual(paramsAfter(replaced, { holding_rate: "" }), paramsAfter(EOQ));
});

test("a holding cost in per cent takes the place of the example's rate", () => {
  assert.equal(paramsAfter(exampleOf("discount"), { holding_cost: "10%" }).holding_rate, 0.1);
});

test("an empty or a refused text replaces nothing", () => {
  for (const holding_rate of ["", "2 +"]) {
    assert.equal(paramsAfter(EOQ, { holding_rate }).holding_cost, 0.225);
  }
});

test("a value that the user typed, or a teacher locked, stays", () => {
  const rate = { holding_rate: "20%" };
  assert.equal(paramsAfter(EOQ, { holding_cost: "0.225", ...rate }).holding_cost, 0.225);
  assert.equal(paramsAfter(withView(EOQ, { locked: ["holding_cost"] }), rate).holding_cost, 0.225);
});

test("one cost for all periods takes the place of the example's column", () => {
  const typed = typedInto(exampleOf("lot-sizing", "price-rise"), { unit_cost: "3" });
  assert.deepEqual(Object.keys(withoutOutdone(typed).scenario.options ?? {}), ["demands"]);
});

test("items' holding costs take the place of the example's rate once each item has one", () => {
  let work = exampleOf("items");
  const grid = gridOf(work) ?? assert.fail("Several items have a grid.");
  for (let row = 0; row < rowCount(work, grid); row++) {
    assert.equal(paramsAfter(work).holding_rate, 0.25);
    work = withText(work, cellKey({ option: "items", key: "holding_cost" }, row), "2");
  }
  assert.equal(paramsAfter(work).holding_rate, undefined);
});
