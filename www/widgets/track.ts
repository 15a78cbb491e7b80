// The stretch of numbers that a slider offers.
import type { ValidRange } from "../../pkg/lotlab.js";
import { tidy } from "../state/values.js";

// How far a track reaches, in multiples of its largest number. Several thumbs need more room apart.
const REACH_OF_ONE = 4;
const REACH_OF_SEVERAL = 1.5;
/** A step is the largest power of ten that gives a track this many. */
const FEWEST_STEPS = 100;
/** A track ends on a multiple of this many steps. */
const STEPS_IN_ROUND_END = 10;

export interface Track {
  min: number;
  max: number;
  step: number;
}

/** A track with round steps and a round end, which holds the numbers if they are valid. */
export function trackFor(numbers: number[], typical: number, range: ValidRange): Track {
  const largest = Math.max(...numbers.map(Math.abs)) || Math.abs(typical) || 1;
  const reach = numbers.length > 1 ? REACH_OF_SEVERAL : REACH_OF_ONE;
  const wanted = Math.min(reach * Math.max(largest, range.min ?? 0), range.max ?? Infinity);
  const step = powerOfTenIn(Math.min(wanted / FEWEST_STEPS, ...gapsToOpenEnds(numbers, range)));
  const end = Math.ceil(tidy(wanted / step / STEPS_IN_ROUND_END)) * STEPS_IN_ROUND_END * step;
  const lowest = range.min ?? (numbers.some((number) => number <= 0) ? -end : 0);
  const highest = range.max ?? Infinity;
  return {
    min: tidy(range.excludes_min ? lowest + step : lowest),
    max: tidy(Math.min(end, range.excludes_max ? highest - step : highest)),
    step,
  };
}

function powerOfTenIn(size: number): number {
  return Number(`1e${Math.floor(Math.log10(tidy(size)))}`);
}

/** A track stops a step short of an end that is not valid, so 99.5% needs steps of a tenth. */
function gapsToOpenEnds(numbers: number[], range: ValidRange): number[] {
  const ends = [range.excludes_min ? range.min : null, range.excludes_max ? range.max : null];
  const gaps = ends.flatMap((end) =>
    end === null ? [] : numbers.map((one) => Math.abs(end - one)),
  );
  return gaps.filter((gap) => gap > 0);
}

/** Whether a number is at an end that a longer track would pass. Zero is a place to stop. */
export function isAtAnEnd(number: number, { min, max }: Track): boolean {
  return number >= max || (number <= min && min < 0);
}
