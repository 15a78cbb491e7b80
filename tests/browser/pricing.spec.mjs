// Building a model with a chosen price, key by key, by every route.
import { expect, test } from "./fixtures.mjs";

const DEMAND = "formulas.demand";

async function addPrice(lab) {
  await lab.labelled("Add an input").selectOption({ label: "Selling price, for a profit" });
  await lab.settled();
}

async function expectSolved(lab) {
  await expect(lab.element.locator(".answer .problem")).toHaveCount(0);
}

/** Lets the solver choose the price, which must then earn something, and lie inside its bounds. */
async function expectBestPrice(lab, name) {
  await expectSolved(lab);
  await expect(lab.field("formulas.price")).toHaveValue(name);
  await lab.press(`${name}: choose for me`);
  const { params } = await lab.scenario();
  const { policy, objective } = await lab.result();
  const [lowest, highest] = params[name].decide;
  expect(lowest / params.unit_cost).toBeCloseTo(1, 1);
  expect(policy[name]).toBeGreaterThan(lowest);
  expect(policy[name]).toBeLessThan(highest);
  expect(objective).toBeGreaterThan(0);
}

for (const [demand, name] of [
  ["a - b*p", "p"],
  ["a*p^-b", "p"],
  ["D*exp(-b*s)", "s"],
  ["100 - 5q", "q"],
]) {
  test(`${demand} leads to a best price, before the price is added and after`, async ({ lab }) => {
    await lab.choose("custom", "empty");
    await lab.typeKeys({ [DEMAND]: demand });
    await expectSolved(lab);
    await addPrice(lab);
    await expectBestPrice(lab, name);

    await lab.choose("custom", "simple");
    await addPrice(lab);
    await lab.typeKeys({ [DEMAND]: demand });
    await expectBestPrice(lab, name);
  });
}

test("the best price of a linear demand is the one that its formula gives", async ({ lab }) => {
  await lab.choose("custom", "empty");
  await lab.typeKeys({ [DEMAND]: "a - b*p" });
  expect((await lab.scenario()).params).toMatchObject({ a: 200, b: 8.3, p: 12 });
  await addPrice(lab);
  await lab.press("p: choose for me");
  const profit = (price) =>
    (price - 6) * (200 - 8.3 * price) - Math.sqrt(240 * (200 - 8.3 * price));
  const prices = Array.from({ length: 17_001 }, (_, step) => 6 + step / 1000);
  const { objective, policy } = await lab.result();
  expect(objective).toBeCloseTo(Math.max(...prices.map(profit)), 4);
  await lab.press("p: choose for me");
  await expect(lab.field("p")).toHaveValue(policy.p.toFixed(2));
});

for (const shape of ["Falls with the price", "Constant elasticity"]) {
  test(`the shape “${shape}” suits a model of any size`, async ({ lab }) => {
    for (const model of ["linear-demand", "ramp-demand"]) {
      await lab.choose(model);
      await lab.press("Edit as formulas");
      await lab.labelled("Demand: usual shapes").selectOption(shape);
      await addPrice(lab);
      await expectBestPrice(lab, "v");
    }
  });
}

test("a paper's model takes a price, though its letters meant other things", async ({ lab }) => {
  for (const model of ["linear-demand", "ramp-demand", "trade-credit"]) {
    await lab.choose(model);
    await lab.press("Edit as formulas");
    await lab.typeKeys({ [DEMAND]: "a - b*p" });
    await lab.add("formulas.price");
    await lab.settled();
    await expectBestPrice(lab, "p");
  }
});

test("a value that the user typed stays when a formula gains a name", async ({ lab }) => {
  await lab.choose("custom", "empty");
  await lab.typeKeys({ D: "500", [DEMAND]: "D - b*p" });
  await expect(lab.field("D")).toHaveValue("500");
  await expectSolved(lab);
});

test("a price that ends on a bound says so, and says if demand ignores it", async ({ lab }) => {
  await lab.choose("custom", "empty");
  await addPrice(lab);
  await lab.press("v: choose for me");
  await expect(lab.element.locator(".form")).toContainText("Chosen at the upper bound, 48.");
  await expect(lab.element.locator(".answer")).toContainText("The demand’s formula has no v");
});

test("a demand that is zero, negative or dies away is named at its own field", async ({ lab }) => {
  await lab.choose("custom", "empty");
  for (const [demand, reason] of [
    ["D - 100", "demand is zero"],
    ["D - 200", "is negative"],
    ["D exp(-3t)", "demand dies away"],
  ]) {
    await lab.typeKeys({ D: "100", [DEMAND]: demand });
    await expect(lab.message(DEMAND)).toContainText(reason);
    await expect(lab.element.locator(".answer .problem")).toContainText("Demand");
  }
});

test("the shortage cost gives up its symbol to a price called p", async ({ lab }) => {
  await lab.choose("custom", "simple");
  const symbol = lab.element.locator('label[for="params.shortage_cost"] var');
  await expect(symbol).toHaveText("p");
  await lab.typeKeys({ [DEMAND]: "a - b*p" });
  await addPrice(lab);
  await expect(symbol).toHaveText("z");
  await expect(lab.message("p")).toHaveText("In Demand and in Selling price");
  await lab.openTab("Model");
  await expect(lab.labelled("Shortage in a cycle")).toContainText("zB");
  await expect(lab.labelled("Revenue in a cycle")).toContainText("pD");
});

test("the brackets of D(t) keep their height beside a piecewise formula", async ({ lab }) => {
  await lab.choose("custom", "empty");
  await lab.typeKeys({ [DEMAND]: "if(t < m, a, b)" });
  await lab.openTab("Model");
  const equation = lab.element.getByRole("group", { name: "Demand", exact: true });
  const bracket = await equation.locator("mo", { hasText: "(" }).boundingBox();
  const cases = await equation.locator("mtable").boundingBox();
  expect(bracket.height).toBeLessThan(0.7 * cases.height);
});
