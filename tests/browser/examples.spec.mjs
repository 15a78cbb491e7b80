// An example's values: how they look, and how they give way to the user's own.
import { to_link } from "../../pkg/node.js";
import { INDEX, expect, test } from "./fixtures.mjs";

const STILL_EXAMPLE = /Still the example’s value/;

async function expectExample(field) {
  await expect(field).toHaveCSS("font-style", "italic");
  await expect(field).toHaveAccessibleDescription(STILL_EXAMPLE);
}

async function expectOwn(field) {
  await expect(field).toHaveCSS("font-style", "normal");
  await expect(field).not.toHaveAccessibleDescription(STILL_EXAMPLE);
}

const params = async (lab) => (await lab.scenario()).params;

test("a value is the example's until it is typed or slid, also after a reload", async ({
  lab,
  page,
}) => {
  await lab.choose("eoq");
  await expectExample(lab.field("demand"));
  await lab.typeKeys({ demand: "1300" });
  for (const key of ["ArrowRight", "ArrowLeft"]) {
    await lab.labelled("Ordering cost slider").press(key);
  }
  await page.reload();
  await expect(lab.field("ordering_cost")).toHaveValue("8");
  await expectOwn(lab.field("demand"));
  await expectOwn(lab.field("ordering_cost"));
  await expectExample(lab.field("holding_cost"));

  const legend = lab.element.getByText("are still the example’s");
  await expect(legend).toBeVisible();
  await lab.typeKeys({ holding_cost: "2" });
  await expect(legend).toBeHidden();
});

test("a list's cells are the example's until they are typed or pasted", async ({ lab }) => {
  await lab.choose("lot-sizing");
  await lab.labelled("Period 1, demand").fill("10");
  await expectOwn(lab.labelled("Period 1, demand"));
  await expectExample(lab.labelled("Period 2, demand"));
  await lab.paste(lab.labelled("Period 1, demand"), "10\t62\t12");
  await expectOwn(lab.labelled("Period 2, demand"));
});

test("an author's numbers are not the example's, and nothing replaces them", async ({
  lab,
  page,
}) => {
  const own = { demand: 500, ordering_cost: 8, holding_cost: 0.225 };
  await page.goto(`${INDEX}#${to_link(JSON.stringify({ model: "eoq", params: own }))}`);
  await expectOwn(lab.field("holding_cost"));
  await lab.typeKeys({ holding_rate: "20%" });
  await expect(lab.field("holding_cost")).toHaveValue("0.225");
});

test("a holding rate replaces the example's holding cost, and brings up the price", async ({
  lab,
  page,
}) => {
  await lab.choose("eoq");
  await lab.typeKeys({ demand: "12000 a year", ordering_cost: "$100", holding_rate: "20%" });
  await expect(lab.field("holding_rate")).toBeFocused();
  await expect(lab.message("unit_cost")).toContainText("Enter the price");
  await lab.typeKeys({ unit_cost: "$50" });
  await expect(lab.policy).toContainText("Order 490 units");
  await page.reload();
  await expect(lab.policy).toContainText("Order 490 units");
  await expect(lab.field("holding_cost")).toHaveValue("");
  await expect(lab.field("holding_cost")).toHaveAttribute("aria-invalid", "false");
  await expect(lab.message("holding_cost")).toHaveText(
    "“Holding rate” replaces the example’s value.",
  );
});

test("a holding cost that was typed stays beside a holding rate", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.typeKeys({ holding_cost: "0.225", unit_cost: "5", holding_rate: "20%" });
  expect(await params(lab)).toMatchObject({ holding_cost: 0.225, holding_rate: 0.2 });
});

test("a holding cost in per cent replaces the example's rate", async ({ lab, page }) => {
  await lab.choose("discount");
  await lab.typeKeys({ holding_cost: "10%" });
  expect((await params(lab)).holding_rate).toBe(0.1);
  await page.reload();
  await lab.settled();
  expect((await params(lab)).holding_rate).toBe(0.1);
});

test("another deviation and another target replace the example's", async ({ lab }) => {
  await lab.choose("reorder-point");
  await lab.typeKeys({ lead_time_demand_sd: "40", fill_rate: "98%" });
  expect(await params(lab)).not.toHaveProperty("demand_sd");
  expect(await params(lab)).not.toHaveProperty("cycle_service");
  expect(await lab.result()).not.toBeNull();
});

test("a newsvendor's two costs replace the example's prices, and the other way round", async ({
  lab,
}) => {
  await lab.choose("newsvendor");
  await lab.typeKeys({ overage_cost: "3", underage_cost: "5" });
  await expect(lab.policy).toContainText("62.5%");
  await lab.choose("newsvendor", "poisson");
  await lab.typeKeys({ price: "10", unit_cost: "4" });
  expect(await params(lab)).toEqual({ demand: 6.5, price: 10, unit_cost: 4 });
});

test("one unit cost replaces the example's column of them", async ({ lab }) => {
  await lab.choose("lot-sizing", "price-rise");
  await lab.typeKeys({ unit_cost: "3" });
  await expect(lab.element.getByText("“Unit cost” replaces the example’s column.")).toBeVisible();
  expect(await lab.result()).not.toBeNull();
});

test("a unit of time passes between models of rates, but not to or from a plan's periods", async ({
  lab,
  page,
}) => {
  const unit = lab.labelled("Time unit");
  await lab.choose("eoq");
  await unit.selectOption("quarter");
  await page.reload();
  await lab.choose("discount");
  await expect(unit).toHaveValue("quarter");
  await lab.choose("lot-sizing");
  await expect(unit).toHaveValue("month");
  await unit.selectOption("week");
  await lab.choose("reorder-point");
  await expect(unit).toHaveValue("year");
  await lab.choose("eoq");
  await expect(unit).toHaveValue("quarter");
  await lab.choose("lot-sizing");
  await expect(unit).toHaveValue("week");
});
