// The way in by question, the help, and how much the opening page asks of the eye.
import { expect, test } from "./fixtures.mjs";

for (const [question, model] of [
  ["How much should I order?", "eoq"],
  ["When should I order?", "reorder-point"],
  ["My goods spoil", "linear-demand"],
]) {
  test(`“${question}” leads to a solved model`, async ({ lab }) => {
    await lab.choose("custom");
    await lab.press("Start here");
    const dialog = lab.element.getByRole("dialog");
    await dialog.getByRole("group", { name: question }).getByRole("button").first().click();
    await expect(dialog).toHaveCount(0);
    await expect.poll(async () => (await lab.result())?.model).toBe(model);
    await expect(lab.policy).toContainText(/order/i);
  });
}

test("the help opens over the work, and what it suggests typing is understood", async ({
  lab,
  page,
}) => {
  await lab.choose("eoq");
  await lab.press("Help");
  const [demand, lead_time, holding_cost, ordering_cost] = await lab.element
    .locator("dialog code")
    .allInnerTexts();
  await page.keyboard.press("Escape");
  await expect(lab.button("Help")).toBeFocused();
  await lab.typeKeys({ demand, lead_time, unit_cost: "4", holding_cost, ordering_cost });
  await expect(lab.element.locator(".problem")).toHaveCount(0);
  expect((await lab.scenario()).params).toMatchObject({ demand: 182_500, holding_rate: 0.2 });
});

test("the opening page has few controls outside its form", async ({ lab }) => {
  const isInView = (control) =>
    control.checkVisibility() &&
    control.getBoundingClientRect().top < innerHeight &&
    !control.closest(".form, select *, .skip");
  const controls = await lab.element.locator("button, select, summary, input").all();
  const inView = await Promise.all(controls.map((control) => control.evaluate(isInView)));
  expect(inView.filter(Boolean).length).toBeLessThanOrEqual(29);
});
