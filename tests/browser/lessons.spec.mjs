// The models' lessons.
import { models, solve } from "../../pkg/node.js";
import { expect, test } from "./fixtures.mjs";

for (const { id, lesson } of models()) {
  test(`each step of ${id} asks before it answers`, async ({ lab }) => {
    expect(lesson.length).toBeGreaterThan(1);
    await lab.choose(id);
    const strip = lab.element.locator(".strip.lesson");
    for (const [index, { label, scenario }] of lesson.entries()) {
      await lab.press(index === 0 ? "Lesson" : "Next");
      await expect(strip).toContainText(label);
      expect(await lab.scenario()).toMatchObject(scenario);
      await expect(lab.element.locator(".policy, .objective, .reply, .results td")).toHaveCount(0);

      await lab.press("Show the answer");
      await expect(strip.locator(".reply")).toHaveText(/^[^{}]*\d[^{}]*$/);
      await expect(lab.policy).toBeVisible();
      expect((await lab.result()).objective).toBeCloseTo(solve(scenario).objective, 6);
    }
    await lab.press("Finish");
    await expect(strip).toHaveCount(0);
  });
}

test("a question shows what was before, and nothing of its answer", async ({ lab }) => {
  await lab.choose("eoq");
  for (const name of ["Lesson", "Show the answer", "Next"]) await lab.press(name);
  for (const chart of await lab.chartNames()) await lab.showData(chart);
  const shown = await lab.element.ariaSnapshot();
  expect(shown).toContain("304");
  expect(shown).not.toMatch(/\b608|136\.8/);
});

const WAYS_OUT = {
  "its cross": (lab) => lab.press("Remove the lesson"),
  "its button": (lab) => lab.press("Lesson"),
  "a visit to another model": async (lab) => {
    await lab.choose("discount");
    await expect(lab.policy).toContainText("Order");
    await lab.choose("eoq");
  },
  "its cross, after a reload": async (lab) => {
    await lab.page.reload();
    await lab.settled();
    await lab.press("Remove the lesson");
  },
};

for (const [way, leave] of Object.entries(WAYS_OUT)) {
  test(`closing a lesson by ${way} brings back the numbers`, async ({ lab }) => {
    await lab.choose("eoq");
    await lab.typeKeys({ demand: "70 a week", holding_cost: "$2 per unit per year" });
    const answer = await lab.policy.innerText();
    for (const name of ["Lesson", "Show the answer", "Next"]) await lab.press(name);
    await expect(lab.field("demand")).toHaveValue("5200");
    await leave(lab);
    await expect(lab.field("demand")).toHaveValue("70 a week");
    await expect(lab.policy).toHaveText(answer);
    await expect(lab.element.locator(".strip")).toHaveCount(0);
  });
}

test("on a phone, opening a lesson brings its question into view", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  await lab.press("Lesson");
  await expect(lab.element.locator(".asked")).toBeInViewport({ ratio: 1 });
});
