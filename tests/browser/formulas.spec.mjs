// Building a model from formulas.
import { readFileSync } from "node:fs";
import { models } from "../../pkg/node.js";
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

const references = JSON.parse(readFileSync(new URL("../cases/own.json", import.meta.url), "utf8"));

test("a Weibull model, typed from nothing, gives the reference optimum", async ({ lab }) => {
  const { scenario, expect: expected } = references.find(({ name }) => /weibull/i.test(name));
  await lab.choose("custom", "simple");
  for (const field of await lab.element.locator(".formula input").all()) await field.clear();
  for (const [name, text] of Object.entries(scenario.formulas)) {
    await lab.type({ [`formulas.${name}`]: "" });
    await lab.field(`formulas.${name}`).pressSequentially(text);
  }
  for (const [name, value] of Object.entries(scenario.params))
    await lab.type({ [name]: `${value}` });
  expect((await lab.scenario()).params).toEqual(scenario.params);
  const [objective, tolerance] = expected.objective;
  expect(Math.abs((await lab.result()).objective - objective)).toBeLessThanOrEqual(tolerance);
  await expect(lab.objective).toContainText(objective.toFixed(2));
});

test("a name becomes a slider, and a formula is typeset and plotted", async ({ lab }) => {
  await lab.choose("custom");
  await lab.type({ "formulas.demand": "D + slope t/2" });
  await expect(lab.labelled("slope slider")).toBeVisible();
  const field = lab.element.locator(".formula").first();
  await expect(field.locator("math mfrac")).toBeVisible();
  await expect(field.getByRole("img", { name: /^100 to 11\d/ })).toBeVisible();
  await lab.type({ slope: "7", "formulas.demand": "D" });
  await expect(lab.field("slope")).toHaveCount(0);
  await lab.type({ "formulas.demand": "D + slope t" });
  await expect(lab.field("slope")).toHaveValue("7");
});

test("an error points at its place, and senseless values are named", async ({ lab }) => {
  await lab.choose("custom");
  await lab.type({ "formulas.demand": "D + 3*/t" });
  await expect(lab.message("formulas.demand").locator("mark")).toHaveText("/");
  await lab.type({ "formulas.demand": "D - 900 t" });
  await expect(lab.message("formulas.demand")).toContainText("negative");
  await lab.type({ "formulas.demand": "D", "formulas.backlog": "1 + w" });
  await expect(lab.message("formulas.backlog")).toContainText("share above 1");
});

test("every usual shape gives a model that solves", async ({ lab }) => {
  const { formulas, examples } = models().find(({ id }) => id === "custom");
  for (const { name, meaning, shapes } of formulas) {
    // Demand that vanishes with the stock suits only a model with no shortages.
    const hasIt = ({ scenario }) =>
      name in scenario.formulas && (name !== "demand" || scenario.options?.shortages === false);
    const { id } = examples.find(hasIt) ?? {
      id: { customer_credit: "credit", rented_deterioration: "two-stores" }[name] ?? "simple",
    };
    for (const { label } of shapes) {
      await lab.choose("custom", id);
      if ((await lab.field(`formulas.${name}`).count()) === 0)
        await lab.type({ [`formulas.${name}`]: "" });
      await lab.labelled(`${meaning}: usual shapes`).selectOption(label);
      await lab.settled();
      expect
        .soft(await lab.element.locator(".answer .problem").allInnerTexts(), `${meaning}, ${label}`)
        .toEqual([]);
    }
  }
});

test("“Edit as formulas” keeps the answer", async ({ lab }) => {
  for (const { id } of models().filter((model) => model.has_formula_form)) {
    await lab.choose(id);
    const before = await lab.result();
    await lab.press("Edit as formulas");
    const after = await lab.result();
    expect(after.model).toBe("custom");
    expect(after.objective / before.objective).toBeCloseTo(1, 9);
  }
});

test("a free schedule is listed and drawn, with its saving", async ({ lab }) => {
  await lab.choose("finite-horizon");
  await lab.field("options.schedule").selectOption("free");
  await lab.settled();
  await expect(lab.table("Free against equal")).toContainText(/saves \$[1-9]/);
  expect((await lab.pixels("lengths", INK.blue)).count).toBeGreaterThan(100);
  await lab.openTab("Details");
  expect(await lab.rows("Delivery schedule")).toHaveLength((await lab.result()).policy.orders);
});
