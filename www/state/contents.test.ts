import assert from "node:assert/strict";
import { test } from "node:test";
import {
  type Contents,
  atLessonStep,
  contentsOf,
  seenAs,
  withModel,
  withoutLesson,
} from "./contents.js";
import { picked, withPicked } from "./picks.js";
import { exampleOf, typedInto } from "./testing.js";
import { withView } from "./work.js";

const MINE = typedInto(exampleOf("eoq"), { demand: "70 a week" });

function inLesson(): Contents {
  return atLessonStep(atLessonStep(contentsOf(MINE), 0), 1);
}

test("a step hides its answer, and pins the example if it has changed it", () => {
  const { view } = atLessonStep(contentsOf(MINE), 0).work;
  assert.deepEqual([view.hide_optimum, view.pinned], [true, null]);
  assert.equal(inLesson().work.view.pinned?.params.demand, 1300);
});

test("closing a lesson brings back the work that was there", () => {
  assert.deepEqual(withoutLesson(inLesson()).work, MINE);
});

test("a lesson that came in a link closes on its own numbers, with nothing hidden", () => {
  const { scenario, view } = withoutLesson(contentsOf(inLesson().work)).work;
  assert.deepEqual([scenario.params.demand, view.hide_optimum, view.pinned], [5200, false, null]);
});

test("leaving a lesson for another model shelves the user's own work", () => {
  const elsewhere = withModel(inLesson(), "discount");
  assert.equal(elsewhere.work.view.hide_optimum, false);
  assert.deepEqual(withModel(elsewhere, "eoq").work.view.typed, MINE.view.typed);
});

test("a lecturer's picks last through a lesson, and stay with their model", () => {
  const lecture = atLessonStep(contentsOf(withPicked(MINE, "sliders", ["demand"])), 1);
  assert.deepEqual(picked(lecture.work, "sliders"), ["demand"]);
  assert.equal(picked(withModel(lecture, "discount").work, "sliders"), undefined);
});

test("Undo stays on the projector, and on the tab unless the inputs were replaced", () => {
  const earlier = contentsOf(MINE);
  const now = { ...earlier, work: withView(MINE, { presentation: true, tab: "working" }) };
  const { view } = seenAs(earlier, now).work;
  assert.deepEqual([view.presentation, view.tab], [true, "working"]);
  assert.equal(seenAs(earlier, { ...now, scene: 1 }).work.view.tab, "");
});
