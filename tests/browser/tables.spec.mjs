// From a spreadsheet to its results, and from sales to a front.
import { readFileSync } from "node:fs";
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

const sample = (path) => readFileSync(new URL(`../${path}`, import.meta.url));
const names = (lab) => lab.element.locator(".sheet tbody th");

test("a dropped file is solved, sorted, classed and exported, and a row opens", async ({ lab }) => {
  await lab.choose("eoq");
  const rows = [
    "SKU;Demand (per month);Unit cost;Holding rate;Note",
    "007;10;2,50;20%;x",
    "=1+1;1.000;4;25%;@y",
    "nut;n/a;1;20%;",
  ];
  await lab.drop("stock.csv", rows.join("\r\n"));
  await expect(names(lab)).toHaveText(["007", "=1+1", "nut"]);
  await expect(lab.element.locator(".sheet .why")).toContainText("Demand");
  await expect(lab.element.locator(".columns-card")).toContainText(
    "From the form, for every row: Ordering cost.",
  );
  await expect(lab.labelled("Note gives")).toHaveValue("");
  await expect.poll(async () => (await lab.pixels("abc", INK.blue)).count).toBeGreaterThan(50);
  await lab.press("Class");
  await expect(names(lab)).toHaveText(["nut", "=1+1", "007"]);

  const lines = String(await lab.download(() => lab.button("Export CSV").click())).split("\r\n");
  expect(lines[0]).toMatch(/^\uFEFF"SKU","Demand \(per month\)",.*"Class","Problem"$/);
  expect(lines[1]).toMatch(/^"007",10,2.5,"20%","x",61\.967733539\d*,.*"C",$/);
  expect(lines[2]).toMatch(/^"'=1\+1",1000,4,"25%","'@y",438\.178046\d*,.*"A",$/);
  expect(lines[3]).toMatch(/^"nut","n\/a",.*"Demand D: .*"$/);

  await lab.press("007");
  await expect(lab.field("demand")).toHaveValue("10 per month");
  await expect(lab.policy).toContainText("Order 62 units");
});

test("names sort by all their letters, in any case and both ways", async ({ lab }) => {
  const [m8, m4] = ["M8", "M4"].map((size) => `Stainless steel hexagon head bolt ${size}`);
  await lab.choose("eoq");
  const rows = [m8, "öse", m4, "ÖSE", "anchor"].map((name) => `${name},100`);
  await lab.drop("bolts.csv", ["Item,Demand", ...rows].join("\n"));
  await expect(names(lab)).toHaveText([m8, "öse", m4, "ÖSE", "anchor"]);
  const heading = lab.element.locator(".sheet thead").getByRole("button", { name: "Item" });
  await heading.click();
  await expect(names(lab)).toHaveText(["anchor", m4, m8, "öse", "ÖSE"]);
  await heading.click();
  await expect(names(lab)).toHaveText(["öse", "ÖSE", m8, m4, "anchor"]);
});

test("a column's meaning and unit can be changed", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({ demand: "" });
  await lab.share("Table of items…", "Data");
  await lab.paste(lab.labelled("Paste a table"), "Thing\tMoves\nbolt\t25");
  await expect(lab.element.locator(".results [role=alert]")).toBeVisible();
  await lab.labelled("Moves gives").selectOption("demand");
  await lab.labelled("Unit of Moves").fill("per week");
  await lab.labelled("Unit of Moves").blur();
  await expect(lab.element.locator(".sheet tbody")).toContainText("304");
});

test("a workbook opens, and each model's template reads back", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.openFile(sample("tables/libreoffice.xlsx"), "stock.xlsx");
  await expect(names(lab)).toHaveText(["Café crème & <co>", "007"]);
  for (const model of await lab.element
    .locator(".models option")
    .evaluateAll((all) => all.map(({ value }) => value))) {
    await lab.choose(model);
    await lab.share("Table of items…", "Data");
    await lab.drop(`${model}.csv`, await lab.download(() => lab.button("Save a template").click()));
    await expect(lab.element.locator(".source b")).toHaveText(`${model}.csv`);
    await lab.settled();
    await expect(lab.element.locator(".sheet h2"), model).toHaveText("1 of 1 rows solved");
    await expect(lab.element.locator(".columns-card tr.hint"), model).toHaveCount(0);
  }
});

test("a long table shows its progress, and can be stopped and taken up again", async ({ lab }) => {
  await lab.choose("custom", "two-stores");
  const table = (count) =>
    [
      "Item,Unit cost",
      ...Array.from({ length: count }, (_, row) => `${row},${3 + (row % 7)}`),
    ].join("\n");
  await lab.drop("long.csv", table(100_000));
  await expect(lab.element.getByText(/Solving at row \d+ of 100000/)).toBeVisible();
  await lab.press("Cancel");
  await expect(lab.element.getByText(/Stopped at row/)).toBeVisible();
  await lab.button("Go on").click();
  await expect(lab.element.getByText(/Solving at row/)).toBeVisible();
  await lab.drop("short.csv", table(60));
  await expect(names(lab)).toHaveCount(50);
  await lab.press("Next");
  await expect(names(lab)).toHaveCount(10);
});

test("pasted sales are fitted, and their intervals give a front", async ({ lab }) => {
  await lab.share("Demand from sales…", "Data");
  const field = lab.element.locator("#sales");
  await field.fill("212");
  await expect(lab.element.getByRole("alert")).toContainText("too few points");
  const sold = [212, 230, 251, 262, 301, 318, 362, 389, 441, 470];
  await field.fill(sold.map((units, month) => `1/${month + 1}/2026\t${units}`).join("\n"));
  await expect(lab.element.getByRole("alert")).toContainText("day or the month");
  await lab.press("Day first");
  await lab.labelled("Where time starts").selectOption("start");
  await expect(lab.table("Demand rate")).toContainText("178 ± 22");
  expect((await lab.pixels("sales", INK.blue)).count).toBeGreaterThan(100);
  const send = (shape, name) =>
    lab.element
      .getByRole("group", { name: shape, exact: true })
      .getByRole("button", { name })
      .click();
  await send("Linear", "as intervals");
  await expect(lab.field("demand_growth")).toHaveValue("[25.32; 32.93] per month²");
  await expect.poll(async () => (await lab.pixels("front", INK.blue)).count).toBeGreaterThan(20);

  await lab.openTab("Sales");
  await send("Constant", "as a mean and deviation");
  await lab.settled();
  await expect(lab.field("demand_sd")).toHaveValue("89.31 per month");
  expect((await lab.result()).model).toBe("reorder-point");
});

for (const [locale, row] of [
  ["de-CH", '"a";1300.5;'],
  ["en-ZA", '"a";1300,5;'],
  ["en-IN", '"a",1300.5,'],
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("an export has the platform's marks", async ({ lab }) => {
      await lab.choose("eoq");
      await lab.drop("one.csv", "Item,Demand\na,1300.5");
      expect(String(await lab.download(() => lab.button("Export CSV").click()))).toContain(row);
    });
  });
}
