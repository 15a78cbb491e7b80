import assert from "node:assert/strict";
import { test } from "node:test";
import { withText } from "./fields.js";
import { withoutRow } from "./lists.js";
import { tierKey, withNewTier, withPrintedList } from "./price-list.js";
import { workOf } from "./testing.js";

const params = { demand: 100, ordering_cost: 8, holding_rate: 0.2 };
const OFFER = workOf({
  model: "discount",
  params,
  options: {
    tiers: [
      [0, 10],
      [200, 9],
    ],
  },
});

test("a new tier starts half as far again, and costs 3% less", () => {
  assert.deepEqual(withNewTier(OFFER, "tiers").scenario.options?.tiers[2], [300, 8.73]);
});

test("a tier takes its text along when an earlier one goes", () => {
  const typed = withText(OFFER, tierKey(1, "Price"), "16/2");
  const { scenario, view } = withoutRow(typed, ["tiers"], 0);
  assert.deepEqual(scenario.options?.tiers, [[200, 8]]);
  assert.deepEqual(view.typed, { "tiers.0.1": "16/2" });
});

test("a printed list replaces the tiers, and any other text does not", () => {
  const listed = withPrintedList(OFFER, "tiers", "0 5\n50 4");
  assert.deepEqual(listed?.scenario.options?.tiers, [
    [0, 5],
    [50, 4],
  ]);
  assert.equal(withPrintedList(OFFER, "tiers", "ask for a quote"), undefined);
});
