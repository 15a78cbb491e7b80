// Summaries of samples, and tables of them in Markdown.
import { table } from "../scripts/markdown.mjs";

/** The commit that this one is compared with. */
export const RELEASE = "82ef88a";
/** One frame at 60 Hz, in milliseconds. */
export const FRAME = 1000 / 60;

export function quantile(samples, share) {
  return samples.toSorted((one, other) => one - other)[Math.floor(share * (samples.length - 1))];
}

export const rounded = (number) => Number(number.toPrecision(3));

export const verdict = (isMet) => (isMet ? "met" : "MISSED");

export function report(title, rows) {
  console.log(`\n${title}\n\n${table(Object.keys(rows[0]), rows.map(Object.values))}`);
}
