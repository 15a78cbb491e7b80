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
  const shape = { label: "", formula: "K t", values: [["K", 3]] };
  const { scenario } = withShape(OWN, "holding_cost", shape, new Map());
  assert.equal(scenario.formulas?.holding_cost, "K2 t");
  assert.deepEqual(scenario.params, { ...OWN.scenario.params, K2: 3 });
});

test("turning shortages on brings what they cost", () => {
  const { options, params } = withSwitch(OWN, "shortages", true).scenario;
  assert.deepEqual(options, {});
  assert.deepEqual(params, { ...OWN.scenario.params, shortage_cost: 9, lost_sale_cost: 12 });
});
