// The tools for a class.
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

test("a typed or dragged policy is drawn, and priced against the optimum", async ({ lab }) => {
  await lab.choose("linear-demand", "paper");
  await lab.press("Try a policy");
  await lab.type({ "trial.cycle_time": "1.3103", "trial.stockout_time": "0.6554" });
  const strip = lab.element.locator(".strip.trial");
  await expect(strip).toContainText("costs $52.60 per period. The optimum saves $13.17");
  expect((await lab.pixels("stock", INK.red)).count).toBeGreaterThan(100);
  await lab.drag("cost", [0.4, 0.5], [0.8, 0.5]);
  expect(Number(await lab.field("trial.cycle_time").inputValue())).toBeGreaterThan(3);
  await lab.type({ "trial.stockout_time": "99" });
  await expect(lab.message("trial.stockout_time")).toContainText("at most");
});

test("a hidden optimum is given away nowhere until it is revealed", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.press("Hide optimum");
  for (const chart of await lab.chartNames()) await lab.showData(chart);
  expect(await lab.element.ariaSnapshot()).not.toMatch(/304|68\.4/);
  await lab.press("Reveal the optimum");
  await expect(lab.policy).toContainText("304");
});

test("a pinned result stays on the charts", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.press("Pin");
  await lab.type({ demand: "5200" });
  await expect(lab.element.locator(".strip.pinned")).toContainText(/304 pencils.*\+100%/);
  for (const chart of ["stock", "cost"]) await expect(lab.chart(chart)).toContainText("Pinned");
});

test("a tool's card closes by its own cross", async ({ lab }) => {
  for (const tool of ["Pin", "Try a policy"]) await lab.press(tool);
  await expect(lab.element.locator(".strip")).toHaveCount(2);
  for (const card of ["the pinned result", "the policy being tried"])
    await lab.press(`Remove ${card}`);
  await expect(lab.element.locator(".strip")).toHaveCount(0);
});

test("rates and the answer use the user’s own units", async ({ lab }) => {
  await lab.choose("discount");
  await lab.labelled("Time unit").selectOption("month");
  await lab.type({ "view.currency": "€" });
  await expect(lab.element.locator(".form")).toContainText("units/month");
  await expect(lab.objective).toHaveText(/€[\d. ,]+ per month, purchases included/);
});
