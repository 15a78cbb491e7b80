// Two ways to give the same thing, such as a holding cost and a holding rate. The user's way takes
// the place of the example's. What the user gave is never removed.
import type { Column, FieldKey } from "../../pkg/lotlab.js";
import { modelGuide, modelOf, named } from "./catalogue.js";
import { isMarked } from "./example-marks.js";
import { isExampleValue } from "./example-values.js";
import { parameterKey, viewKey } from "./field-keys.js";
import { readingOf, textAt, withReworded } from "./fields.js";
import { gridOf, rowCount, withoutColumn } from "./grid.js";
import { cellKey, contentOf, rowsOf } from "./lists.js";
import { own } from "./records.js";
import { typedAt, withTyped } from "./typed.js";
import { type Work, isLocked, withParameter } from "./work.js";

function isGivenByUser(work: Work, name: string): boolean {
  const key = parameterKey(name);
  const isFilled = textAt(work, key).trim() !== "";
  return isFilled && !isExampleValue(work, key) && !readingOf(work, key)?.problem;
}

/** A row with an empty cell still needs the parameter. */
function isFull(work: Work, column: Column): boolean {
  const grid = gridOf(work);
  const rows = Array.from({ length: grid ? rowCount(work, grid) : 0 }, (_, row) => row);
  const isFilled = (row: number): boolean =>
    contentOf(work, column, row) !== undefined ||
    typeof readingOf(work, cellKey(column, row))?.value === "number";
  return rows.length > 0 && rows.every(isFilled);
}

/** What the form calls the rival that the user has given, if there is one. */
function givenRival(work: Work, name: string): string | undefined {
  const { model } = work.scenario;
  const rivals = own(modelGuide(model)?.rivals, name);
  const parameter = rivals?.parameters.find((rival) => isGivenByUser(work, rival));
  const declared = named(modelOf(model).parameters, parameter);
  return (declared ?? rivals?.columns.find((column) => isFull(work, column)))?.meaning;
}

function isOutdoneParameter(work: Work, name: string): boolean {
  const mayGo = !isLocked(work, name) && isExampleValue(work, parameterKey(name));
  return mayGo && givenRival(work, name) !== undefined;
}

function isOutdoneColumn(work: Work, column: Column): boolean {
  const { option, replaces } = column;
  const rows = rowsOf(work, option);
  if (replaces === null || rows.length === 0 || isLocked(work, option)) return false;
  const isExample = (_: unknown, row: number): boolean =>
    isExampleValue(work, cellKey(column, row));
  return isGivenByUser(work, replaces) && rows.every(isExample);
}

/** The empty text keeps the row on the form, and the mark lets it say what became of its value. */
function emptied(work: Work, name: string): Work {
  const kept = withTyped(work, replacedKey(work, name), textAt(work, parameterKey(name)));
  return withTyped(withParameter(kept, name, undefined), parameterKey(name), "");
}

/** Where the example's text waits while a rival stands in its place. It holds in one unit of time. */
function replacedKey({ scenario }: Work, name: string): FieldKey {
  return viewKey(`replaced-${name}-${scenario.calendar?.unit ?? "period"}`);
}

/** Brings an example's value back once its rivals' fields are empty, unless the user gave one. */
function restored(work: Work, name: string): Work {
  const text = typedAt(work, replacedKey(work, name));
  if (text === undefined) return work;
  const forgotten = withTyped(work, replacedKey(work, name), undefined);
  if (!isMarked(work, name)) return forgotten;
  const rivals = own(modelGuide(work.scenario.model)?.rivals, name)?.parameters ?? [];
  const isBeingTyped = (rival: string): boolean =>
    Boolean(typedAt(work, parameterKey(rival))?.trim());
  const isStillReplaced =
    givenRival(work, name) !== undefined ||
    rivals.some((rival) => isBeingTyped(rival) && !isMarked(work, rival));
  return isStillReplaced ? work : withReworded(forgotten, [{ key: parameterKey(name), text }]);
}

/** Drops the example's values that the user has given another way, for as long as that is so. */
export function withoutOutdone(work: Work): Work {
  const names = Object.keys(work.scenario.params).filter((name) => isOutdoneParameter(work, name));
  const declared = modelOf(work.scenario.model).parameters.map(({ name }) => name);
  const next = declared.reduce(restored, names.reduce(emptied, work));
  const grid = gridOf(work);
  if (!grid) return next;
  const columns = grid.columns.filter((column) => isOutdoneColumn(work, column));
  return columns.reduce((kept, column) => withoutColumn(kept, grid, column), next);
}

/** What the form calls the input that took the place of this parameter's example value. */
export function successorOf(work: Work, name: string): string | undefined {
  const wasEmptied = isMarked(work, name) && textAt(work, parameterKey(name)) === "";
  return wasEmptied ? givenRival(work, name) : undefined;
}

/** Whether a parameter took the place of this column of the example. */
export function hasGivenWay(work: Work, { option, replaces }: Column): boolean {
  const isGone = isMarked(work, option) && rowsOf(work, option).length === 0;
  return isGone && replaces !== null && isGivenByUser(work, replaces);
}
