// A slider follows its field, however the text got there, and has room to move.
import { expect, test } from "./fixtures.mjs";

/** By model, then by parameter: each text, with the figures that its thumbs stand at. */
const TEXTS = {
  "reorder-point": {
    cycle_service: { "95%": [95], 0.9: [0.9], "99.5 %": [99.5], "90 to 95%": [90, 95] },
    lead_time: { "2 weeks": [2], "0 days": [0] },
  },
  eoq: {
    demand: { "1200 a month": [1200], "[900, 1500]": [900, 1500], "about 40 a week": [40] },
    holding_rate: { "25%": [25], 0.25: [0.25] },
  },
  "finite-horizon": { backlog_fraction: { "0%": [0], "100%": [100], "70%": [70] } },
  custom: { D: { "(80, 100, 130)": [80, 100, 130], 250: [250] } },
};

const thumbsOf = (lab, name) =>
  lab.element.locator(`.parameter:has([id="params.${name}"]) input[type=range]`);

const stateOf = (thumbs) =>
  thumbs.evaluateAll((inputs) =>
    inputs.map(({ min, max, step, value }) => ({ min: +min, max: +max, step: +step, at: +value })),
  );

for (const [model, fields] of Object.entries(TEXTS)) {
  test(`${model}: a slider is the same key by key as at once, and moves`, async ({ lab }) => {
    await lab.choose(model);
    for (const [name, texts] of Object.entries(fields)) {
      for (const [text, figures] of Object.entries(texts)) {
        const thumbs = thumbsOf(lab, name);
        await lab.typeKeys({ [name]: text });
        const typed = await stateOf(thumbs);
        expect(
          typed.map(({ at }) => at),
          text,
        ).toEqual(figures);
        for (const before of ["", "2 +", "0.5"]) {
          await lab.field(name).fill(before);
          await lab.field(name).fill(text);
          expect(await stateOf(thumbs), `${text} after “${before}”`).toEqual(typed);
        }
        const { at, max, step } = typed.at(-1);
        await thumbs.last().press(at < max ? "ArrowRight" : "ArrowLeft");
        await expect(lab.field(name)).not.toHaveValue(text);
        const moved = (await stateOf(thumbs)).at(-1);
        expect(Math.abs(moved.at - at), text).toBeCloseTo(step, 9);
      }
    }
  });
}

test("a share at 0% can be dragged to 100%", async ({ lab }) => {
  await lab.choose("finite-horizon");
  await lab.typeKeys({ backlog_fraction: "0%" });
  await thumbsOf(lab, "backlog_fraction").press("End");
  await expect(lab.field("backlog_fraction")).toHaveValue("100%");
});

test("one drag reaches four times the value, and the track then grows", async ({ lab, page }) => {
  await lab.choose("custom", "empty");
  const thumb = thumbsOf(lab, "D");
  const { x, y, width, height } = await thumb.boundingBox();
  const dragTo = async (share) => {
    await page.mouse.move(x + width / 4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + share * width, y + height / 2, { steps: 5 });
    await page.mouse.up();
    await lab.settled();
  };
  await dragTo(0.6);
  await expect(thumb).toHaveAttribute("max", "400");
  await dragTo(1.1);
  await expect(lab.field("D")).toHaveValue("400");
  await expect(thumb).toHaveAttribute("max", "1600");

  // A value that comes from elsewhere, as an undone one does, has its own track again.
  await lab.choose("custom", "simple");
  await expect(thumb).toHaveAttribute("max", "400");
});
