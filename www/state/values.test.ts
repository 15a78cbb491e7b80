import assert from "node:assert/strict";
import { test } from "node:test";
import { numbersOf, rangeInFigures, respread, valueOf } from "./values.js";

const ANY = { min: null, max: null, excludes_min: false, excludes_max: false };

test("three numbers are a triangle, and come back as three", () => {
  assert.deepEqual(valueOf([1, 2, 4]), { fuzzy: [1, 2, 2, 4] });
  assert.deepEqual(numbersOf({ fuzzy: [1, 2, 2, 4] }), [1, 2, 4]);
});

test("a known number spreads by a fifth, and an interval shrinks to its centre", () => {
  assert.deepEqual(respread([50], 2, ANY, 1), [40, 60]);
  assert.deepEqual(respread([40, 70], 1, ANY, 1), [55]);
});

test("a spread stops at a valid end, and halfway to one that is not", () => {
  assert.deepEqual(respread([0.9], 2, { ...ANY, max: 1 }, 1), [0.72, 1]);
  assert.deepEqual(respread([0.9], 2, { ...ANY, max: 1, excludes_max: true }, 1), [0.72, 0.95]);
});

test("a share that is typed in per cent may reach 100", () => {
  assert.equal(rangeInFigures({ ...ANY, max: 1 }, 100).max, 100);
});
