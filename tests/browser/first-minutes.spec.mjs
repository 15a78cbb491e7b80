// What a newcomer meets: examples in real units, the paper's method, and figures that are easy to read.
import { models, to_link } from "../../pkg/node.js";
import { INDEX, expect, test } from "./fixtures.mjs";

const PLAIN_EOQ = { demand: 1300, ordering_cost: 8, holding_cost: 0.225 };
const BEYOND_PAPER = "The paper has no procedure for these uncertain values";
const TABS_WITH_TABLES = /Charts|Paper vs exact|Sensitivity|Details/;

const timeUnit = (lab) => lab.labelled("Time unit");
const entries = (lab, kind) => lab.element.locator(`.${kind} dd`);

for (const [model, example, sentence, time] of [
  ["eoq", "plain", "Order 304 pencils every 85 days, 4.3 times a year.", "year"],
  ["discount", "incremental", "Order 1482 chairs at $86.07 every 225 days", "year"],
  ["reorder-point", "service", "Order 304 pencils when the stock falls to 174.", "year"],
  ["reorder-point", "slow-mover", "Order 5 pumps", "month"],
  ["newsvendor", "normal", "Order 1168 coats", ""],
  ["lot-sizing", "year", "in month 1, 130 in 4", "month"],
  ["items", "together", "Deliver every 27 days: Ladders each time, Clamps 1 time in 8", "year"],
  ["trade-credit", "paper", "Order 361 units every 1.75 months", "month"],
  ["ramp-demand", "paper", "stock runs out after 346 days", "year"],
]) {
  test(`${model}'s example “${example}” speaks in its own time and goods`, async ({ lab }) => {
    await lab.choose(model, example);
    await expect(lab.policy).toContainText(sentence);
    await expect(timeUnit(lab)).toHaveValue(time);
  });
}

test("an example's lead time is also given in days", async ({ lab }) => {
  await lab.choose("eoq", "reorder");
  await expect(lab.message("lead_time")).toHaveText("≈ 22 days");
});

test("a student's own numbers keep the time that their fields showed, but not the goods", async ({
  lab,
}) => {
  await lab.choose("eoq");
  await lab.typeKeys({ demand: "1200", ordering_cost: "100", holding_cost: "6" });
  await expect(lab.policy).toHaveText("Order 200 units every 61 days, 6 times a year.");
  await expect(lab.element.locator(".doubts")).toHaveAttribute("aria-busy", "false");
  await expect(lab.element.locator(".doubt")).toHaveCount(0);
  await timeUnit(lab).selectOption("");
  await expect(lab.policy).toHaveText("Order 200 units every 0.1667 periods.");
});

test("a student's own demands are not called months", async ({ lab, page }) => {
  await lab.choose("lot-sizing");
  await page.reload();
  await lab.typeKeys({ "list.demands.0.": "20" });
  await expect(lab.policy).toContainText("units in period 1");
  await timeUnit(lab).selectOption("month");
  await expect(lab.policy).toContainText("units in month 1");
});

test("an example's unit goes to no other model, even after a reload", async ({ lab, page }) => {
  await lab.choose("trade-credit");
  await page.reload();
  await expect(timeUnit(lab)).toHaveValue("month");
  await lab.choose("rising-costs");
  await expect(timeUnit(lab)).toHaveValue("");
  await lab.choose("eoq");
  await expect(timeUnit(lab)).toHaveValue("year");
});

test("a chosen unit stays, and the next example is converted to it", async ({ lab }) => {
  await lab.choose("eoq");
  await timeUnit(lab).selectOption("week");
  await lab.choose("discount");
  await expect(timeUnit(lab)).toHaveValue("week");
  await expect(lab.field("demand")).toHaveValue("1300 per year");
  await expect(lab.policy).toContainText("every 32 weeks");
  expect((await lab.result()).objective).toBeCloseTo(978.6 / 52, 9);
});

test("a link with an example's numbers and no unit opens in periods", async ({ lab, page }) => {
  await page.goto(`${INDEX}#${to_link(JSON.stringify({ model: "eoq", params: PLAIN_EOQ }))}`);
  await expect(lab.policy).toHaveText("Order 304 units every 0.2339 periods.");
});

test("the opening front has a published answer, which says how it was found", async ({
  lab,
  page,
}) => {
  await lab.press("As published");
  await expect(lab.element.locator(".answer")).toContainText(BEYOND_PAPER);
  // Equation (15), with every interval at its low end, and at its high end.
  const { policy, range } = await lab.result();
  const { stockout_time: t1, cycle_time: cycle } = policy;
  const cost = (growth, demand, slope, ordering) =>
    ((slope * growth * t1 ** 3) / (6 * 0.04) +
      (1.5 * 0.04 * (15 * t1 ** 2 + growth * t1 ** 3)) / 2 +
      ordering +
      (demand * (5 + 0.5 * 10) * (cycle - t1) ** 2) / 2) /
    cycle;
  expect(range[0]).toBeCloseTo(cost(6, 7, 0.4, 40), 9);
  expect(range[1]).toBeCloseTo(cost(20, 14, 2.5, 60), 9);
  await expect(lab.chart("front")).not.toContainText("A single point");
  await page.reload();
  await expect(lab.objective).toContainText("from $49.66 to $99.39");
  await lab.press("Edit as formulas");
  await expect(lab.objective).toContainText("from $29.40 to $59.43");
});

test("a table of items and an exercise take the opening values as published", async ({ lab }) => {
  await lab.press("As published");
  await lab.openFile(Buffer.from("Item,Unit cost\na,2\nb,3"), "items.csv");
  await expect(lab.element.locator(".sheet h2")).toHaveText("2 of 2 rows solved");
  await lab.share("Make an exercise…");
  await lab.settled();
  await expect(lab.element.locator(".practice").first()).toBeVisible();
  await expect(lab.element.locator(".app")).not.toContainText("cannot be set");
});

async function expectFullColumns(lab) {
  const table = lab.element.locator("lot-lab-table").first();
  const filled = await table.locator("tbody").evaluate(({ rows }) => {
    const hasText = (_, column) => [...rows].some((row) => row.cells[column].textContent !== "");
    return [...rows[0].cells].map(hasText);
  });
  expect(filled).not.toContain(false);
  return filled.length;
}

for (const { id, examples, paper } of models().filter((model) => model.paper)) {
  test(`every example of ${id} is compared in full, by either method`, async ({ lab }) => {
    await lab.choose(id);
    await lab.openTab("Paper vs exact");
    for (const example of examples) {
      await lab.choose(id, example.id);
      for (const method of paper.has_own_arithmetic ? ["Exact", "As published"] : [null]) {
        if (method) await lab.press(method);
        await expect(lab.element.locator(".problem"), example.id).toHaveCount(0);
        expect(await expectFullColumns(lab), example.id).toBeGreaterThanOrEqual(4);
      }
    }
  });
}

test("where the paper's formula has no value, a note stands for its columns", async ({ lab }) => {
  await lab.typeKeys({ deterioration: "0" });
  await lab.openTab("Paper vs exact");
  expect(await expectFullColumns(lab)).toBe(2);
  await expect(lab.table("The two methods")).toContainText("divides by this rate");
  await expect(lab.element.locator(".problem")).toHaveCount(0);
});

test("figures that stand together share their decimals", async ({ lab }) => {
  const costs = ["$28.21", "$8.28", "$0.68", "$3.63", "$3.63", "$44.42"];
  await expect(entries(lab, "costs")).toHaveText(costs);
  await expect(entries(lab, "facts")).toHaveText(["29.28", "4.99", "0.80", "0.64", "83.5%"]);
  await lab.openTab("Details");
  expect((await lab.rows("Breakdown")).map(([, amount]) => `$${amount}`)).toEqual(costs);
});

test("a tiny figure is not shown as zero", async ({ lab }) => {
  await lab.choose("ramp-demand");
  await expect(entries(lab, "facts")).toHaveText(["6.50", "0.37", "0.0033", "0.0019", "94.5%"]);
});

test("the facts do not repeat the sentence", async ({ lab }) => {
  await lab.choose("eoq");
  await expect(lab.element.locator(".facts dt")).toHaveText(["Average stock"]);
  await lab.choose("reorder-point");
  await expect(lab.element.locator(".facts")).not.toContainText("Safety stock");
});

for (const viewport of [
  { width: 1366, height: 768 },
  { width: 360, height: 740 },
]) {
  test.describe(`at a width of ${viewport.width}`, () => {
    test.use({ viewport });

    for (const { id } of models()) {
      test(`every value in the tables of ${id} is in view`, async ({ lab }) => {
        const hiddenWidths = () =>
          lab.element
            .locator("lot-lab-table .scroller")
            .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
        await lab.choose(id);
        const tabs = lab.element.getByRole("tab", { name: TABS_WITH_TABLES });
        for (const tab of await tabs.allTextContents()) {
          await lab.openTab(tab.trim());
          await expect.poll(async () => Math.max(0, ...(await hiddenWidths())), tab).toBe(0);
        }
        expect(await hiddenWidths()).not.toEqual([]);
      });
    }
  });
}
