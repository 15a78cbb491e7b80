import assert from "node:assert/strict";
import { test } from "node:test";
import "../../pkg/node.js";
import { attempt } from "./wasm.js";

const params = { demand: 100, ordering_cost: 8, holding_cost: 1 };

test("an attempt gives the solver's value", () => {
  // √(2 × 8 × 100 ÷ 1) = 40.
  const { value } = attempt("solve", { model: "eoq", params });
  assert.ok(Math.abs((value?.order_quantity ?? 0) - 40) < 1e-9);
});

test("an attempt gives a refusal as plain data, which a worker can send", () => {
  const { error } = attempt("solve", { model: "eoq", params: { ...params, demand: -1 } });
  assert.equal(error?.field, "demand");
  assert.deepEqual(structuredClone(error), error);
});
