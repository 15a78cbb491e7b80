// A parameter's value as the one to four numbers that a slider moves, and the way back.
import type { Choice, ValidRange, Value } from "../../pkg/lotlab.js";

/** Fewer than a float has, so that the noise of a few operations is rounded away. */
const TIDY_DIGITS = 10;
/** How far to each side a known number spreads when it is made uncertain, as a share of it. */
const USUAL_SPREAD = 0.2;
/** Where a new value's numbers lie around its centre, as shares of its spread, by their count. */
const PLACES: Record<number, number[]> = {
  1: [0],
  2: [-1, 1],
  3: [-1, 0, 1],
  4: [-1, -0.5, 0.5, 1],
};

export const ANY_NUMBER: ValidRange = {
  min: null,
  max: null,
  excludes_min: false,
  excludes_max: false,
};

export function toDigits(number: number, digits: number): number {
  return Number(number.toPrecision(digits));
}

export function tidy(number: number): number {
  return toDigits(number, TIDY_DIGITS);
}

export function clamp(number: number, least: number, most: number): number {
  return Math.min(Math.max(number, least), most);
}

/** A parameter's bounds, if it is a decision. A scenario's type does not list this kind of value. */
export function choiceOf(value: Value | Choice | undefined): Choice | undefined {
  return typeof value === "object" && "decide" in value ? value : undefined;
}

/** A decision between the ends of a value. A fuzzy number cannot be one, and stays as it is. */
export function asChoice(value: Value | undefined, whole?: boolean): Value | undefined {
  if (value === undefined || (typeof value === "object" && !("interval" in value))) return value;
  const decide = typeof value === "object" ? value.interval : [value, value];
  return { decide, ...(whole && { whole }) } as unknown as Value;
}

export function isFuzzy(value: Value | undefined): boolean {
  return typeof value === "object" && "fuzzy" in value;
}

export function numbersOf(value: Value | undefined): number[] {
  if (typeof value !== "object") return value === undefined ? [] : [value];
  if ("interval" in value) return value.interval;
  const [lowest, likelyFrom, likelyTo, highest] = value.fuzzy;
  return likelyFrom === likelyTo ? [lowest, likelyFrom, highest] : value.fuzzy;
}

export function valueOf(numbers: number[]): Value | undefined {
  const [first, second, third, fourth] = numbers;
  if (first === undefined || second === undefined) return first;
  if (third === undefined) return { interval: [first, second] };
  if (fourth === undefined) return { fuzzy: [first, second, second, third] };
  return { fuzzy: [first, second, third, fourth] };
}

/** `count` numbers around the centre of the given ones, or of `typical`, and inside the range. */
export function respread(
  numbers: number[],
  count: number,
  range: ValidRange,
  typical: number,
): number[] {
  const low = numbers[0] ?? typical;
  const high = numbers.at(-1) ?? low;
  const centre = (low + high) / 2;
  const spread = (high - low) / 2 || USUAL_SPREAD * (Math.abs(centre) || typical);
  const places = PLACES[count] ?? [];
  return places.map((share) => tidy(keptInside(range, centre + share * spread, centre)));
}

/** A number stops at an end of the range, or halfway there from `centre` if the end is not valid. */
function keptInside(range: ValidRange, number: number, centre: number): number {
  const { min, max } = range;
  if (min !== null && number <= min) return range.excludes_min ? (min + centre) / 2 : min;
  if (max !== null && number >= max) return range.excludes_max ? (max + centre) / 2 : max;
  return number;
}

/** The valid range in the unit of a text's own figures, of which `scale` make one of the value's. */
export function rangeInFigures(range: ValidRange, scale: number): ValidRange {
  const end = (limit: number | null): number | null => limit && tidy(limit * scale);
  return { ...range, min: end(range.min), max: end(range.max) };
}
