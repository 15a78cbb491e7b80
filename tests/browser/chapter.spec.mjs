// Random demand, demand by period, and several items.
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

test("the menu groups the models by the question asked", async ({ lab }) => {
  const labels = (groups) => groups.map(({ label, children }) => [label, children.length]);
  expect(await lab.element.locator(".models optgroup").evaluateAll(labels)).toEqual([
    ["How much should I order?", 4],
    ["When should I order?", 1],
    ["I can order only once", 1],
    ["My demand changes each period", 1],
    ["My goods spoil", 4],
    ["I have my own formulas", 1],
  ]);
});

test("a reorder point is worked out from an exercise's words, drawn and simulated", async ({
  lab,
}) => {
  await lab.choose("reorder-point", "no-costs");
  await lab.type({
    demand: "60 a day",
    demand_sd: "7 a day",
    lead_time: "6 days",
    cycle_service: "95%",
  });
  expect((await lab.result()).policy.reorder_point).toBeCloseTo(
    360 + 1.644853627 * 7 * Math.sqrt(6),
    6,
  );
  await expect(lab.policy).toContainText("falls to 389");
  await expect(lab.element.locator(".proof")).toHaveCount(0);
  expect((await lab.pixels("distribution", INK.orange)).count).toBeGreaterThan(10);
  await lab.type({ ordering_cost: "$10", holding_cost: "$0.50 a year" });
  await expect(lab.chart("simulation")).toContainText(/9[3-6](\.\d+)?%/);
  await lab.openTab("Working");
  await expect(lab.element.locator(".working")).toContainText("388.203");
});

test("a newsvendor's table of demand is typed into its grid", async ({ lab }) => {
  await lab.choose("newsvendor");
  await lab.field("options.distribution").selectOption("table");
  await lab.press("Add row");
  await lab.paste(lab.labelled("Row 1, demand"), "Demand\tDays\n10\t5\n20\t2\n30\t3");
  await expect(lab.policy).toContainText("Order 30 units");
  await lab.labelled("Row 3, count or probability").fill("1");
  await expect(lab.policy).toContainText("Order 20 units");
});

test("periods are pasted, edited, added and removed, and a bad cell is named", async ({
  lab,
  page,
}) => {
  await lab.choose("lot-sizing");
  await lab.type({ ordering_cost: "500", holding_cost: "2" });
  await lab.paste(lab.labelled("Period 1, demand"), "90\t120\t80\t70");
  expect((await lab.result()).policy.order_quantities).toEqual([210, 0, 150, 0]);
  await lab.labelled("Period 2, demand").fill("lots");
  await expect(lab.element.locator("#demands-message")).toContainText("Period 2, demand");
  await page.reload();
  await expect(lab.labelled("Period 2, demand")).toHaveValue("lots");
  await lab.press("Remove period 2");
  await lab.press("Add period");
  await lab.labelled("Add a column").selectOption("Ordering cost");
  await lab.labelled("Period 2, ordering cost").fill("1");
  await lab.settled();
  expect((await lab.scenario()).options).toEqual({
    demands: [90, 80, 70, 70],
    ordering_costs: [500, 1, 500, 500],
  });
  await lab.press("Try a policy");
  await lab.field("trial.order_quantities").fill("310 0 0 0");
  await expect(lab.element.locator(".trial")).toContainText("costs $1360");
});

test("a thousand items come from a dropped file, and names stay text", async ({ lab }) => {
  await lab.choose("items");
  const rows = Array.from({ length: 1000 }, (_, index) => `<b>${index}</b>;${100 + index};5;2,5`);
  await lab.drop("items.csv", ["SKU;Demand;Order cost;Unit cost", ...rows].join("\n"));
  await expect(lab.labelled("Item 2, name")).toHaveValue("<b>1</b>");
  await lab.settled();
  expect((await lab.result()).policy.multiples).toHaveLength(1000);
  await expect(lab.labelled("Item 1, space")).toHaveCount(0);
  await lab.labelled("Rows shown").selectOption("984");
  await expect(lab.labelled("Item 1000, unit cost")).toHaveValue("2.5");
});
