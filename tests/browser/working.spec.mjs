// The working as a student reads it, the figures of a sensitivity table, and an exercise's precision.
import { to_link } from "../../pkg/node.js";
import { INDEX, expect, test } from "./fixtures.mjs";

const PHONE = { width: 390, height: 800 };

/** The table whose caption has these words. */
const tableAfter = (lab, words) => lab.element.locator(".working figure", { hasText: words });
const cellsOf = (rows) =>
  rows.evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

async function copied(lab, format) {
  await lab.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.press(`Copy as ${format}`);
  return lab.page.evaluate(() => navigator.clipboard.readText());
}

test("Wagner–Whitin shows each candidate, marks the least, traces back, and copies", async ({
  lab,
}) => {
  await lab.choose("lot-sizing");
  await lab.openTab("Working");
  expect(await cellsOf(tableAfter(lab, "f(4) = 142.4").locator("tbody tr"))).toEqual([
    ["1", "88.4 + 130 × 3 × 0.4 = 244.4", "0 + 244.4 = 244.4"],
    ["2", "58.8 + 130 × 2 × 0.4 = 162.8", "54 + 162.8 = 216.8"],
    ["3", "54 + 130 × 1 × 0.4 = 106", "78.8 + 106 = 184.8"],
    ["4", "54", "88.4 + 54 = 142.4 ← least"],
  ]);
  const back = await cellsOf(tableAfter(lab, "Start at the last period").locator("tbody tr"));
  expect(back[0]).toEqual(["12", "501.2", "11", "periods 11 to 12"]);
  expect(back.at(-1)).toEqual(["3", "88.4", "1", "periods 1 to 3"]);
  expect(await copied(lab, "text")).toMatch(/4 +\| 54 +\| 88.4 \+ 54 = 142.4 +← least/);
  expect(await copied(lab, "LaTeX")).toContain(String.raw`$88.4 + 54 = 142.4$ \textbf{(least)}`);
});

test("each rule shows its trials, and why it stops", async ({ lab }) => {
  await lab.choose("lot-sizing");
  await lab.openTab("Working");
  for (const [rule, least, stop] of [
    ["silver-meal", "(54 + 34.4) / 3 = 29.4667", "from 29.4667 to 61.1. So stop at period 3."],
    ["least-unit-cost", "(54 + 34.4) / (72 + 12) = 1.05238", "from 1.05238 to 1.14206."],
    ["part-period", "54 − 34.4 = 19.6", "the gap would rise from 19.6 to 136.4."],
  ]) {
    await lab.labelled("Plan by").selectOption(rule);
    const first = lab.element.locator(".working section", { hasText: /The order in period 1\s/ });
    await expect(first.locator(".best td")).toHaveText([
      "24.8 + 12 × 2 × 0.4 = 34.4",
      `${least} ← least`,
    ]);
    await expect(first).toContainText(stop);
  }
});

test("the newsvendor marks the first row that reaches the critical ratio", async ({ lab }) => {
  const marked = () => cellsOf(lab.element.locator(".working .best"));
  await lab.choose("newsvendor", "table");
  await lab.openTab("Working");
  expect(await marked()).toEqual([
    ["1200", "6 / 25 = 0.24", "0.64 + 0.24 = 0.88 ← first to reach it"],
  ]);
  await lab.choose("newsvendor", "poisson");
  expect(await marked()).toEqual([
    ["9", "0.118815 × 6.5 / 9 = 0.085811", "0.791573 + 0.085811 = 0.877384 ← first to reach it"],
  ]);
});

test("safety stock is worked out in the days that were typed", async ({ lab }) => {
  await lab.choose("reorder-point");
  await lab.typeKeys({ demand: "60 a day", demand_sd: "7 a day", lead_time: "9 days" });
  await lab.openTab("Working");
  await expect(lab.element.locator(".working")).toContainText("units/day");
  await expect(lab.element.locator(".app")).not.toContainText(/\/√|133\.7/);
  expect(await copied(lab, "text")).toMatch(/60 × 9 = 540 units\n.* 7 × √\(9\) = 21 units/);
});

test("a working's tables fit a phone", async ({ lab, page }) => {
  for (const example of [
    ["lot-sizing", "decay"],
    ["reorder-point", "stockout-cost"],
    ["items", "both"],
  ]) {
    await lab.choose(...example);
    await lab.openTab("Working");
    await page.setViewportSize(PHONE);
    const rightEdges = await lab.element
      .locator(".working table")
      .evaluateAll((tables) => tables.map((table) => table.getBoundingClientRect().right));
    expect(rightEdges.length).toBeGreaterThan(0);
    expect(Math.max(...rightEdges)).toBeLessThanOrEqual(PHONE.width);
  }
});

test("a sensitivity table follows figures that mean something in its model", async ({ lab }) => {
  const headings = lab.table("Sensitivity").locator("thead th:nth-child(n + 4)");
  await lab.choose("lot-sizing");
  await lab.openTab("Sensitivity");
  await expect(headings).toHaveText([/^Number of orders/, /^Average closing stock/, /^Total cost/]);
  const orders = (await lab.rows("Sensitivity")).map((row) => row[3]);
  expect(new Set(orders).size).toBeGreaterThan(1);

  await lab.choose("items", "budget");
  await lab.openTab("Sensitivity");
  await expect(headings).toHaveText([/^Cost of the limits/, /^Shadow price/, /^Cost/]);

  await lab.choose("reorder-point", "no-costs");
  await lab.openTab("Sensitivity");
  await expect(headings).toHaveText([/^Reorder point/, /^Safety stock/, /^Chance of no/]);
  await expect(lab.chart("tornado")).toHaveCount(0);
});

test("an exercise states its precision, and asks for more digits of a rough answer", async ({
  lab,
  page,
}) => {
  // The cycle is 0.0365 years.
  const params = { demand: "2000 a year", ordering_cost: 0.1, holding_cost: 0.075 };
  const exercise = { model: "eoq", params, exercise: { ask: ["cycle_time"] } };
  await page.goto(`${INDEX}#${to_link(JSON.stringify(exercise))}`);
  const field = lab.field("view.answer.cycle_time");
  await expect(field).toHaveAccessibleDescription("Give it to 3 significant digits.");
  for (const [answer, words, isWrong] of [
    ["0.04", "rounded too far to tell. Give it to 3 significant digits.", false],
    ["0.05", "Not yet. It is too high.", true],
    ["13 days", "rounded too far", false],
    ["0.0365", "Right.", false],
  ]) {
    await field.selectText();
    await field.pressSequentially(answer);
    await field.press("Enter");
    await expect(lab.element.locator(".practice").getByRole("status")).toContainText(words);
    await expect(field).toHaveAttribute("aria-invalid", String(isWrong));
  }
});
