// The tag that says whether the optimum is proved.
import { expect, test } from "./fixtures.mjs";

const tag = (lab) => lab.element.locator(".proof");

/** Runs in the page: notes each new text of the tag, and the height of its line then. */
function watchTag(element) {
  const seen = (element.seen = []);
  const look = () => {
    const text = element.shadowRoot.querySelector(".proof")?.textContent;
    if (text === seen.at(-1)?.text) return;
    seen.push({ text, height: element.shadowRoot.querySelector(".objective").offsetHeight });
  };
  const changes = { childList: true, characterData: true, subtree: true };
  new MutationObserver(look).observe(element.shadowRoot, changes);
  look();
}

test("the opening example is proved, and is being checked throughout a drag", async ({
  lab,
  page,
}) => {
  await expect(tag(lab)).toHaveText("Proved");
  await lab.element.evaluate(watchTag);
  const slider = lab.labelled("Demand at delivery slider");
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 0.4 * width, y + height / 2);
  await page.mouse.down();
  for (const share of [0.5, 0.6]) {
    await page.mouse.move(x + share * width, y + height / 2, { steps: 3 });
    await lab.settled();
  }
  await expect(tag(lab)).toHaveText("Checking…");
  await page.mouse.up();
  await expect(tag(lab)).toHaveText("Proved");
  const seen = await lab.element.evaluate((element) => element.seen);
  expect(seen.map(({ text }) => text)).toEqual(["Proved", "Checking…", "Proved"]);
  expect(new Set(seen.map(({ height }) => height)).size).toBe(1);
});

test("an optimum is best found only once its proof has failed", async ({ lab }) => {
  await lab.choose("custom", "seasonal");
  await expect(tag(lab)).toHaveText("Proved");
  await lab.element.evaluate(watchTag);
  await lab.labelled("Example").selectOption("price");
  await expect(tag(lab)).toHaveText("Best found");
  await expect(tag(lab)).toHaveAttribute("title", /one known number/);
  const seen = await lab.element.evaluate((element) => element.seen);
  expect(seen.map(({ text }) => text).slice(-2)).toEqual(["Checking…", "Best found"]);
});
