// Exercises typed as they are worded, with the answers read from the screen.
import { to_link } from "../../pkg/node.js";
import { INK } from "./calculator.mjs";
import { INDEX, expect, test } from "./fixtures.mjs";

const SHARE_OF_PRICE = {
  demand: "4,000 units a year",
  ordering_cost: "$25 per order",
  holding_cost: "10%",
  unit_cost: "$90",
  lead_time: "5 days",
};
const costs = (lab) => lab.element.locator(".costs");

test("the plain model opens with three fields", async ({ lab }) => {
  await lab.choose("eoq");
  await expect(lab.element.locator("input[type=text]:visible")).toHaveCount(3);
});

test("holding as a share of the price, with a lead time", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({ holding_cost: "10%" });
  await expect(lab.message("unit_cost")).toContainText("Enter the price");
  await lab.type(SHARE_OF_PRICE);
  await expect(lab.policy).toHaveText(
    "Order 149 units every 14 days, 27 times a year. Reorder at 55.",
  );
  await expect(costs(lab)).toHaveText(
    /Ordering\s*\$670.82\s*Holding\s*\$670.82\s*Purchases\s*\$360\s000.00\s*Total\s*\$361\s341.64/,
  );
  expect((await lab.pixels("stock", INK.green)).count).toBeGreaterThan(100);
});

test("a buffer, cents, and the saving on the present policy", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({
    demand: "300,000 per year",
    ordering_cost: "$267",
    holding_cost: "10 cents per unit per year",
    safety_stock: "10,000 units",
    "trial.order_quantity": "25,000",
  });
  await expect(lab.policy).toContainText(/Order 40\s025 units/);
  await expect(lab.element.getByText("The optimum saves $451.50 per year")).toBeVisible();
});

test("working days, backorders and a lead time", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({
    demand: "800",
    ordering_cost: "150",
    holding_cost: "3",
    shortage_cost: "20",
    lead_time: "20 days",
    "calendar.days_per_year": "250",
  });
  await expect(lab.policy).toContainText("let the backlog reach 39.6. Reorder at 25.");
  await expect(lab.objective).toContainText("791.2");
});

test("daily demand, and the same answer in another unit of time", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({
    demand: "500 a day",
    ordering_cost: "90",
    holding_cost: "2",
    lead_time: "4 days",
  });
  await expect(lab.message("demand")).toHaveText("= 182,500 units/year");
  const sentence = "Order 4053 units every 8.11 days, 45 times a year. Reorder at 2000.";
  await expect(lab.policy).toHaveText(sentence);
  await lab.labelled("Time unit").selectOption("month");
  await expect(lab.objective).toContainText("675.46 per month");
  await expect(lab.policy).toHaveText(sentence);
  await expect(lab.field("holding_cost")).toHaveValue("2 per year");
});

test("a price list as printed, and its working", async ({ lab }) => {
  await lab.choose("discount");
  await lab.type({
    demand: "2000 a year",
    ordering_cost: "$20",
    holding_rate: "20%",
    "view.price_list": "Quantity Price\n1-199 $2.50\n200-299 $2.40\n300–999 $2.25\n1,000+ $2.00",
  });
  await expect(lab.policy).toContainText("Order 1000 units at $2");
  await lab.openTab("Working");
  await expect(lab.element.locator(".working")).toContainText(/Tier 1[^]*Tier 4[^]*4240/);
});

test("money where a share belongs is moved to its field", async ({ lab }) => {
  await lab.choose("discount");
  await lab.type({
    demand: "200,000 a year",
    ordering_cost: "$300",
    "view.price_list": "0: $5\n20,000: 0.25% off\n30,000+: 0.5% off",
    holding_rate: "$0.85",
  });
  expect(await lab.result()).toBeNull();
  await lab.element.getByRole("button", { name: /^Move it to/ }).click();
  await expect(lab.policy).toContainText(/Order 20\s000 units at \$4.9875/);
});

test("the working follows the inputs, copies, and hides with the optimum", async ({
  lab,
  page,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.choose("eoq");
  await lab.openTab("Working");
  await lab.type(SHARE_OF_PRICE);
  const copied = async (format) => {
    await lab.press(`Copy as ${format}`);
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied("text")).toMatch(/L = 5\s?\/\s?365[^]*2 × 25 × 4000.*9.* = 149.071/);
  expect(await copied("LaTeX")).toContain(String.raw`\sqrt{\frac{2`);
  await lab.press("Hide optimum");
  await expect(lab.element.locator(".working")).toHaveCount(0);
});

test("a saved text that would now be read otherwise opens as its number", async ({ lab, page }) => {
  const params = { demand: 4000, ordering_cost: 25, holding_cost: 0.1 };
  const typed = { "params.holding_cost": "10%", "params.ordering_cost": "$25" };
  await page.goto(`${INDEX}#${to_link(JSON.stringify({ model: "eoq", params, view: { typed } }))}`);
  await expect(lab.policy).toContainText("Order 1414 units");
  await expect(lab.field("holding_cost")).toHaveValue("0.1");
  await expect(lab.field("ordering_cost")).toHaveValue("$25");
});
