import assert from "node:assert/strict";
import { test } from "node:test";
import { trackFor } from "./track.js";

const POSITIVE = { min: 0, max: null, excludes_min: false, excludes_max: false };
const CHANCE = { min: 0, max: 100, excludes_min: true, excludes_max: true };

test("a track reaches four times its number", () => {
  assert.deepEqual(trackFor([1300], 1, POSITIVE), { min: 0, max: 5200, step: 10 });
});

test("a track holds a number that is close to an open end", () => {
  assert.deepEqual(trackFor([95], 1, CHANCE), { min: 1, max: 99, step: 1 });
  assert.deepEqual(trackFor([99.9], 1, CHANCE), { min: 0.1, max: 99.9, step: 0.1 });
});

test("a number outside the range leaves a track that leads back into it", () => {
  assert.deepEqual(trackFor([0.1], 1, { ...POSITIVE, min: 1 }), { min: 1, max: 4, step: 0.01 });
  assert.deepEqual(trackFor([9500], 1, CHANCE), { min: 1, max: 99, step: 1 });
});
