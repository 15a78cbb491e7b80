// What fields take, and what happens when they hold something wrong.
import { expect, test } from "./fixtures.mjs";

const MISTAKES = [
  ["", /Enter a/],
  ["12 apples 3", /./],
  ["-3", /Must be above 0/],
  ["1/0", /finite|zero/],
  ["[9, 2]", /low end/],
];

test("a bad or empty field gets its message, and the page keeps working", async ({ lab }) => {
  await lab.choose("eoq");
  for (const [text, message] of MISTAKES) {
    await lab.type({ demand: text });
    await expect(lab.message("demand")).toHaveText(message);
    await expect(lab.field("demand")).toHaveAttribute("aria-invalid", "true");
    await expect(lab.field("demand")).toHaveValue(text);
    await expect(lab.element.locator(".answer .problem")).toContainText("Out of date. Demand");
    await expect(lab.policy).toContainText("Order 304 pencils");
    expect(await lab.result()).toBeNull();
  }
  await lab.type({ demand: "1300 × 4" });
  await expect(lab.message("demand")).toHaveText("= 5200 units/year");
  await expect(lab.policy).toContainText("Order 608 pencils");
});

test("a problem with no optimum says why, beside the field to blame", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({ holding_cost: "0" });
  await expect(lab.message("holding_cost")).toContainText("There is no optimum");
});

for (const [locale, demand] of [
  ["en-US", 1150],
  ["de-DE", 1.15],
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("the locale decides only ambiguous text, and the field says how", async ({ lab }) => {
      await lab.choose("eoq");
      await lab.type({ demand: "1,150", ordering_cost: "€1.234,50", holding_cost: "0,25" });
      await expect(lab.message("demand")).toContainText("units/year");
      expect((await lab.scenario()).params).toEqual({
        demand,
        ordering_cost: 1234.5,
        holding_cost: 0.25,
      });
    });
  });
}

test("users’ text stays text", async ({ lab }) => {
  const markup = "<img src=x onerror=a()>";
  await lab.type({ "view.time": markup });
  await expect(lab.policy).toContainText(markup);
  await lab.type({ unit_cost: markup });
  await lab.choose("custom");
  await lab.type({ "formulas.demand": markup });
  await expect(lab.element.locator("img")).toHaveCount(0);
});

test("inputs left on one model are still there on return", async ({ lab }) => {
  await lab.type({ unit_cost: "2 +" });
  await lab.choose("eoq");
  await lab.choose("linear-demand");
  await expect(lab.field("unit_cost")).toHaveValue("2 +");
});

test("a slider follows a share that is typed in per cent, key by key", async ({ lab }) => {
  await lab.choose("reorder-point");
  await lab.typeKeys({ cycle_service: "98%" });
  await expect(lab.labelled("Chance of no stock-out slider")).toHaveValue("98");
});

test("an example's value comes back when the field that replaced it is cleared", async ({
  lab,
}) => {
  await lab.choose("eoq");
  const example = await lab.field("holding_cost").inputValue();
  const { objective } = await lab.result();
  await lab.typeKeys({ holding_rate: "20%" });
  await expect(lab.field("holding_cost")).toHaveValue("");
  await lab.type({ holding_rate: "" });
  await expect(lab.field("holding_cost")).toHaveValue(example);
  expect((await lab.result()).objective).toBe(objective);
});
