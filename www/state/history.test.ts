import assert from "node:assert/strict";
import { test } from "node:test";
import { History, MOST_STEPS } from "./history.js";

/** Every state that Undo reaches. */
function undone<State>(history: History<State>): State[] {
  const states = [];
  while (history.canUndo) {
    history.undo();
    states.push(history.present);
  }
  return states;
}

test("edits by one gesture are one step, until it ends", () => {
  const history = new History("1300");
  for (const text of ["5", "52"]) history.record(text, "demand");
  history.endGesture();
  for (const text of ["2", "26"]) history.record(text, "demand");
  assert.deepEqual(undone(history), ["52", "1300"]);
});

test("edits with no gesture are a step each", () => {
  const history = new History("a");
  for (const state of ["b", "c"]) history.record(state);
  assert.deepEqual(undone(history), ["b", "a"]);
});

test("Redo retraces Undo, until the next edit", () => {
  const history = new History("a");
  history.record("b", "demand");
  history.undo();
  history.redo();
  assert.equal(history.present, "b");
  history.undo();
  history.record("c", "demand");
  assert.equal(history.canRedo, false);
  assert.deepEqual(undone(history), ["a"]);
});

test("the oldest steps make room", () => {
  const history = new History(0);
  for (let state = 1; state <= MOST_STEPS + 5; state++) history.record(state);
  assert.equal(undone(history).at(-1), 5);
});
