import assert from "node:assert/strict";
import { test } from "node:test";
import { withFormula, withShape } from "./formulas.js";
import { withSwitch } from "./switches.js";
import { workOf } from "./testing.js";

const OWN = workOf({
  model: "custom",
  params: { unit_cost: 6, D: 100, K: 60 },
  options: { shortages: false },
  formulas: { demand: "D", ordering_cost: "K" },
});

test("a name that is deleted and typed again has its value back", () => {
  const remembered = new Map();
  const without = withFormula(OWN, "demand", "80", remembered);
  assert.equal(without.scenario.params.D, undefined);
  assert.equal(withFormula(without, "demand", "2 D", remembered).scenario.params.D, 100);
});

test("a half-typed formula loses no name", () => {
  assert.deepEqual(withFormula(OWN, "demand", "(", new Map()).scenario.params, OWN.scenario.params);
});

test("a shape does not take a name that another formula uses", () => {
  const work = withFormula(OWN, "demand", "h", new Map());
  const shape = { label: "Constant", formula: "h", values: [] };
  const { scenario } = withShape(work, "holding_cost", shape, new Map());
  assert.equal(scenario.formulas?.holding_cost, "h2");
  assert.deepEqual(scenario.params, { unit_cost: 6, K: 60, h: 100, h2: 2 });
});

test("a formula gets the same values key by key as at once", () => {
  const text = "alpha exp(-b*price)";
  const remembered = new Map();
  let work = OWN;
  for (let length = 0; length <= text.length; length++) {
    work = withFormula(work, "demand", text.slice(0, length), remembered);
  }
  assert.deepEqual(work.scenario, withFormula(OWN, "demand", text, new Map()).scenario);
  assert.deepEqual([...remembered.keys()], ["D"]);
});

test("turning shortages on brings what they cost", () => {
  const { options, params } = withSwitch(OWN, "shortages", true).scenario;
  assert.deepEqual(options, {});
  assert.deepEqual(params, { ...OWN.scenario.params, shortage_cost: 9, lost_sale_cost: 12 });
});
