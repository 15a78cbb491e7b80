// Each model's page, and each paper beside the exact answer.
import { models, solve } from "../../pkg/node.js";
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

for (const { id, examples, equations } of models()) {
  test(`${id}: every example is solved and drawn, on every tab`, async ({ lab }) => {
    for (const example of examples) {
      await lab.choose(id, example.id);
      await lab.openTab("Charts");
      expect((await lab.result()).objective).toBe(solve(example.scenario).objective);
      const first = (await lab.chartNames()).find((name) => !/front|membership/.test(name));
      const ink = first.endsWith("cost") ? INK.main : INK.blue;
      expect((await lab.pixels(first, ink)).count, example.id).toBeGreaterThan(100);
      if (first === "stock")
        expect((await lab.pixels("cost", INK.main)).count).toBeGreaterThan(100);
      for (const tab of await lab.element.getByRole("tab").allInnerTexts()) {
        await lab.openTab(tab);
        await expect(lab.element.locator(".problem")).toHaveCount(0);
        await expect(lab.element.locator(".results")).not.toContainText(/NaN|undefined|\{\w+\}/);
      }
    }
    // A typed model writes out its own mix.
    const shown = await lab.element.locator(".equation:has(math)").count();
    expect(shown).toBeGreaterThanOrEqual(id === "custom" ? 3 : equations.length);
  });
}

test("eoq takes backorders and a production rate, and drops them again", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({ shortage_cost: "5", production_rate: "1700" });
  const lot = Math.sqrt((((2 * 8 * 1300) / (0.225 * (1 - 13 / 17))) * 5.225) / 5);
  expect((await lab.result()).order_quantity).toBeCloseTo(lot, 6);
  await lab.type({ shortage_cost: "", production_rate: "" });
  await expect(lab.policy).toContainText("Order 304 pencils");
});

test("discount has an editable tier table", async ({ lab }) => {
  await lab.choose("discount");
  const last = (await lab.scenario()).options.tiers.length;
  await lab.press("Add tier");
  await lab.type({ [`tiers.${last}.0`]: "90 000", [`tiers.${last}.1`]: "0.001" });
  expect((await lab.result()).order_quantity).toBe(90_000);
  await lab.type({ [`tiers.${last}.0`]: "1" });
  await expect(lab.element.locator("#tiers-message")).toContainText(/tier/i);
  await lab.press(`Remove tier ${last + 1}`);
  await expect(lab.element.locator(".problem")).toHaveCount(0);
});

test("rising-costs has both readings of its holding term", async ({ lab }) => {
  await lab.choose("rising-costs");
  await lab.press("As published");
  await expect(lab.objective).toContainText("$80.26");
  await lab.field("options.holding_term").selectOption("as-printed");
  await expect(lab.objective).toContainText("$155.76");
});

test("finite-horizon has the table of n, r and cost, and the schedule", async ({ lab }) => {
  await lab.choose("finite-horizon");
  await expect(lab.table("each number of orders").locator(".best")).toHaveText(
    /47.*0\.2441.*13\s574\.2/s,
  );
  await lab.openTab("Details");
  expect(await lab.rows("Delivery schedule")).toHaveLength(47);
  await lab.field("options.shortages").uncheck();
  await expect(lab.policy).toContainText("Place 87 orders");
  await lab.type({ demand_growth: "-90" });
  await expect(lab.message("demand_growth")).toContainText("demand negative");
});

test("ramp-demand compares its two starts, and marks the end of the ramp", async ({ lab }) => {
  await lab.choose("ramp-demand");
  await expect(lab.table("two starts").locator(".best")).toHaveText(/A shortage.*3\.339/s);
  const chart = await lab.exported("other-start", "SVG");
  expect(String(chart)).toContain("Ramp ends");
});

test("trade-credit compares the three scenarios, and counts interest", async ({ lab }) => {
  await lab.choose("trade-credit");
  expect(await lab.rows("each scenario")).toHaveLength(3);
  await expect(lab.table("each scenario").locator(".best")).toHaveText(/3: .*270\.8/s);
  expect(String(await lab.exported("stock", "SVG"))).toContain("Credit ends");
  await lab.openTab("Details");
  await expect(lab.table("Breakdown")).toContainText(/Revenue.*Interest earned/s);
  await lab.type({ markup: "0.9" });
  await expect(lab.message("markup")).toContainText("cannot pay");
});

test("printed figures stand beside computed ones, on the paper’s example only", async ({ lab }) => {
  await lab.choose("linear-demand", "paper");
  await lab.openTab("Paper vs exact");
  expect((await lab.rows("Section 6.1")).at(-1).slice(1)).toEqual([
    "65.4931",
    "65.4931",
    "39.4336",
    "52.6036",
  ]);
  for (const ink of [INK.main, INK.red]) {
    expect((await lab.pixels("methods", ink)).count).toBeGreaterThan(50);
  }
  await lab.type({ ordering_cost: "60" });
  await expect(lab.table("on your values")).not.toContainText("Printed");
  await lab.choose("rising-costs", "paper-fuzzy");
  await lab.openTab("Paper vs exact");
  await expect(lab.table("Section 6.2")).toContainText("Printed but not reproduced");
});
