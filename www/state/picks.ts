// The charts and sliders that a lecturer has picked for Present. Their names are among the page's
// own texts, so a link holds them, and each model has its own.
import { viewKey } from "./field-keys.js";
import { typedAt, withTyped } from "./typed.js";
import type { Work } from "./work.js";

const SORTS = ["charts", "sliders"] as const;
type Sort = (typeof SORTS)[number];

/** Undefined until the lecturer has picked. */
export function picked(work: Work, sort: Sort): string[] | undefined {
  return typedAt(work, viewKey(sort))?.split(" ").filter(Boolean);
}

export function withPicked(work: Work, sort: Sort, names: string[] | undefined): Work {
  return withTyped(work, viewKey(sort), names?.join(" "));
}

export function withPicksOf(work: Work, other: Work): Work {
  return SORTS.reduce((next, sort) => withPicked(next, sort, picked(other, sort)), work);
}
