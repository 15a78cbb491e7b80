// A teacher sets an exercise, and a student does it.
import { Calculator } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

async function setExercise(lab) {
  await lab.choose("eoq");
  await lab.type({ demand: "1,200 a month", ordering_cost: "$50", holding_cost: "$2 a year" });
  await lab.share("Make an exercise…");
  await lab.labelled("Your wording").fill("A <b>shop</b> sells ");
  await lab.press("Put Demand in the wording");
  await lab.labelled("Ordering cost varies by").selectOption("20");
  await lab.element.getByLabel("Cost, without purchases", { exact: true }).check();
  await lab.labelled("Student numbers, for the key").fill("4711\n=4712");
  await lab.settled();
  return lab.rows("Answer key");
}

test("a student gets the key's numbers in any language, a verdict, and the working", async ({
  lab,
  browser,
}) => {
  const [[, demand, ordering, lot]] = await setExercise(lab);
  const key = await lab.download(() => lab.button("CSV of Answer key").click());
  expect(String(key)).toContain(`"'=4712"`);
  await lab.press("Link…");
  const page = await (await browser.newContext({ locale: "de-DE" })).newPage();
  await page.goto(await lab.labelled("Link").inputValue());
  const student = new Calculator(page);
  const card = student.element.locator(".practice");
  await student.labelled("Your student number").fill("4711");
  await expect(card.locator(".wording")).toHaveText(`A <b>shop</b> sells ${demand}`);
  await expect(card).toContainText(ordering);
  await expect(card).toContainText("for learning, not for exams");
  await expect(student.policy).toHaveCount(0);
  await expect(student.button("Show the working")).toBeDisabled();

  const exact = Math.sqrt(12 * parseFloat(demand) * ordering.slice(1));
  expect(Number(lot)).toBeCloseTo(exact, 2);
  for (const [answer, words] of [
    [exact / Math.sqrt(12), "time units"],
    [exact / Math.SQRT2, "The 2"],
    [exact, "Right"],
  ]) {
    await student.field("view.answer.order_quantity").fill(answer.toFixed(1).replace(".", ","));
    await student.press("Check");
    await expect(card.getByRole("status").first()).toContainText(words);
  }
  await page.reload();
  await student.press("Show the working");
  await expect(student.element.locator(".working")).toContainText(lot);
  await student.press("Back to the exercise");
  await expect(card.getByRole("status").first()).toHaveText("Right.");
  await page.close();
});

test("an exercise travels as a file and as an element, whose page can give the seed", async ({
  page,
  site,
}) => {
  await page.goto(site.address);
  const lab = new Calculator(page);
  const [[, demand]] = await setExercise(lab);
  const file = await lab.download(() => lab.button("File").click());
  await lab.press("Element…");
  const element = await page.locator("#share-element").inputValue();
  await lab.press("Close");
  await lab.openFile(file);
  await expect(lab.element.locator(".app > .practice")).toContainText("sells 1,200 a month");
  await site.visit(element.replace("<lot-lab", '<lot-lab seed="4711"'));
  await expect(lab.element.locator(".wording")).toContainText(demand);
});
