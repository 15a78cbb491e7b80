// The tools for a class.
import { models } from "../../pkg/node.js";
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
  for (const data of await lab.element.getByRole("button", { name: /^Data of/ }).all())
    await data.click();
  expect(await lab.element.ariaSnapshot()).not.toMatch(/304|68\.4/);
  await lab.press("Reveal the optimum");
  await expect(lab.policy).toContainText("304");
});

test("a pinned result stays on the charts", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.press("Pin");
  await lab.type({ demand: "5200" });
  await expect(lab.element.locator(".strip.pinned")).toContainText(/304 units.*\+100%/);
  for (const chart of ["stock", "cost"]) await expect(lab.chart(chart)).toContainText("Pinned");
});

test("presentation mode has larger type and thicker lines", async ({ lab }) => {
  await lab.choose("eoq");
  const measure = async () => {
    const { width } = await lab.chart("cost").boundingBox();
    return {
      type: await lab.policy.evaluate((text) => parseFloat(getComputedStyle(text).fontSize)),
      ink: (await lab.pixels("cost", INK.main)).count / width,
    };
  };
  const before = await measure();
  await lab.press("Present");
  const after = await measure();
  expect(after.type).toBeGreaterThan(1.25 * before.type);
  expect(after.ink).toBeGreaterThan(1.25 * before.ink);
});

test("every model has a lesson that sets the inputs and computes its answers", async ({ lab }) => {
  for (const { id, lesson } of models()) {
    expect(lesson.length).toBeGreaterThan(1);
    await lab.choose(id);
    for (const [index, { label, scenario }] of lesson.entries()) {
      await lab.press(index === 0 ? "Lesson" : "Next");
      const strip = lab.element.locator(".strip.lesson");
      await expect(strip).toContainText(label);
      expect(await lab.scenario()).toEqual(scenario);
      await strip.getByText("Show the answer").click();
      await expect(strip.locator("details p")).toHaveText(/^[^{}]*\d[^{}]*$/);
    }
  }
});

test("rates and the answer use the user’s own units", async ({ lab }) => {
  await lab.choose("discount");
  await lab.labelled("Time unit").selectOption("month");
  await lab.type({ "view.currency": "€" });
  await expect(lab.element.locator(".form")).toContainText("units/month");
  await expect(lab.objective).toHaveText(/€[\d. ,]+ per month, purchases included/);
});
