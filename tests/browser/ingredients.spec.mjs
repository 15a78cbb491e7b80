// Building a paper's model from ingredients.
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

test("a model with a chosen price and credit is built from an empty form", async ({ lab }) => {
  await lab.choose("custom", "empty");
  await expect(lab.element.locator(".formula")).toHaveCount(3);
  await lab.labelled("Demand: usual shapes").selectOption("Falls with the price");
  for (const label of ["Selling price, for a profit", "Trade credit"]) {
    await lab.labelled("Add an input").selectOption({ label });
  }
  await lab.press("v: choose for me");
  await lab.type({ D: "300", v: "[8, 22]" });

  // With the cycle past the credit period M, the profit is (v - 6)D - √(2AD(h + 6 Ic)) + 6 Ic M D.
  const profit = (price) => {
    const demand = 300 - 12 * price;
    const fixed = 60 + (demand * 0.25 ** 2 * (0.9 - 0.1 * price)) / 2;
    return (price - 6 + 0.9 * 0.25) * demand - Math.sqrt(2 * fixed * demand * 2.9);
  };
  const prices = Array.from({ length: 14_001 }, (_, step) => 8 + step / 1000);
  const result = await lab.result();
  expect(result.objective).toBeCloseTo(Math.max(...prices.map(profit)), 4);
  await expect(lab.policy).toContainText(`Choose v = ${result.policy.v.toFixed(2)}. Order`);
  await expect(lab.element.locator("[data-chart=second-cost]")).toContainText("Profit against v");

  await lab.element.getByRole("tab", { name: "Model" }).click();
  await expect(lab.labelled("Interest earned in a cycle")).toContainText("∫");
  await lab.press("Remove Credit period");
  await lab.settled();
  await expect(lab.labelled("Interest earned in a cycle")).toHaveCount(0);
  expect(Object.keys((await lab.result()).breakdown)).not.toContain("interest_earned");
});

test("the stock chart shows a production run and a second store", async ({ lab }) => {
  await lab.choose("custom", "production");
  expect((await lab.pixels("stock", INK.green)).count).toBeGreaterThan(100);
  await lab.choose("custom", "two-stores");
  await expect(lab.element.locator("[data-chart=stock]")).toContainText("Rented store");
});

test("the surface is drawn over any two decisions", async ({ lab }) => {
  await lab.choose("custom", "weibull");
  await lab.press("a: choose for me");
  await lab.settled();
  await expect(lab.element.locator(".note")).toContainText("a ends on its lower bound");
  await lab.element.getByRole("tab", { name: "Surface" }).click();
  await lab.labelled("First decision").selectOption("a");
  await expect(lab.element.locator("[data-chart=contour]")).toContainText("over a and T");
});

test("a table copies as LaTeX", async ({ lab, context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.choose("custom", "credit");
  await lab.element.getByRole("tab", { name: "Details" }).click();
  await lab.press("Copy Breakdown as LaTeX");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(
    /^\\begin\{tabular\}\{lr\}[^]*Part & Cost \(\\\$\/period\)[^]*Interest earned & \$-\$/,
  );
});
