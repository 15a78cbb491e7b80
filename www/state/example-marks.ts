// Which inputs came with an example, and have not been changed since. Their names are one of the
// page's own texts, so they last through a reload, and work from anywhere else has none.
import type { Scenario } from "../../pkg/lotlab.js";
import { withExampleTime } from "./example-time.js";
import { viewKey } from "./field-keys.js";
import { typedAt, withTyped } from "./typed.js";
import type { Work } from "./work.js";

const MARKS = viewKey("example");

function markedNames(work: Work): string[] {
  return typedAt(work, MARKS)?.split(" ") ?? [];
}

function withMarks(work: Work, names: string[]): Work {
  return withTyped(work, MARKS, names.join(" ") || undefined);
}

function inputNames({ params, options = {} }: Scenario): string[] {
  const lists = Object.entries(options).filter(([, setting]) => Array.isArray(setting));
  return [...Object.keys(params), ...lists.map(([name]) => name)];
}

/** Marks every parameter and list, and gives the work the example's unit of time. */
export function asExample(work: Work): Work {
  return withMarks(withExampleTime(work), inputNames(work.scenario));
}

/** `name` is a parameter's or a list's. */
export function isMarked(work: Work, name: string): boolean {
  return markedNames(work).includes(name);
}

export function withoutMark(work: Work, name: string): Work {
  const others = markedNames(work).filter((marked) => marked !== name);
  return withMarks(work, others);
}

export function withoutMarks(work: Work): Work {
  return withMarks(work, []);
}
