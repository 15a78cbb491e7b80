// Text fields that hold numbers. A field's key says where in the work its value lives. Text that
// cannot be read is kept, and the last value stays.
import type { Decided, FieldKey, FieldReading, Form, Value } from "../../pkg/lotlab.js";
import { attempt, call } from "../solver/wasm.js";
import { modelOf } from "./catalogue.js";
import { withoutMark } from "./example-marks.js";
import { parameterKey, spelt } from "./field-keys.js";
import { cellNamed, contentOf, withCells } from "./lists.js";
import { own, withEntry } from "./records.js";
import { type Typed, hasTyped, typedAt, withAllTyped, withTyped } from "./typed.js";
import { asChoice, choiceOf, numbersOf, tidy, toDigits } from "./values.js";
import { type Work, withOption, withParameter, withScenario, withView } from "./work.js";

/** A number with more digits than this was not typed, but came from a division such as 0.1/12. */
const MOST_TYPED_DIGITS = 14;
/** Such a number keeps all its digits, but its field has room for only these. */
const SHOWN_DIGITS = 6;

/** What stands between the numbers of a list. A comma alone may be a decimal mark. */
export const BETWEEN_NUMBERS = /[,;]?\s+|;/;

const forms = new WeakMap<Work, Form>();

export function locale(work?: Work): string {
  return work?.scenario.locale ?? navigator.language;
}

/** The work's scenario, with the locale of its texts spelt out. */
export function withLocale(work: Work): Work["scenario"] {
  return { ...work.scenario, locale: locale(work) };
}

/** The work's texts, read. This, and not the work's own scenario, is what gets solved. */
export function formOf(work: Work): Form {
  const form = forms.get(work) ?? call("page_read_form", work.scenario, work.view, locale());
  forms.set(work, form);
  return form;
}

export function readingOf(work: Work, key: FieldKey): FieldReading | undefined {
  return own(formOf(work).fields, spelt(key));
}

/** A decision's value is the interval of its bounds. */
export function valueAt(work: Work, key: FieldKey): Value | undefined {
  if (key.place === "parameter") {
    const value = own(work.scenario.params, key.name);
    const bounds = choiceOf(value)?.decide;
    return bounds ? { interval: bounds } : value;
  }
  if (key.place === "calendar") return work.scenario.calendar?.[key.count];
  if (key.place === "trial") return numberOnly(work.view.trial?.[key.name]);
  const cell = cellNamed(work, key);
  return cell && numberOnly(contentOf(work, cell, cell.row));
}

function numberOnly(content: unknown): number | undefined {
  return typeof content === "number" ? content : undefined;
}

/** A cell needs no more than its text to be the user's own. */
function asUsersOwn(work: Work, key: FieldKey): Work {
  return key.place === "parameter" ? withoutMark(work, key.name) : work;
}

/** Sets a value, and lets its field show it afresh. */
export function withValue(work: Work, key: FieldKey, value: Value | undefined): Work {
  return withLastValue(withTyped(asUsersOwn(work, key), key, undefined), key, value);
}

function withLastValue(work: Work, key: FieldKey, value: Value | undefined): Work {
  if (key.place === "parameter") return withParameterValue(work, key.name, value);
  if (key.place === "calendar") {
    const calendar = withEntry<unknown>({ ...work.scenario.calendar }, key.count, value);
    return withScenario(work, { calendar });
  }
  const number = value as number | undefined;
  if (key.place === "trial") {
    return withView(work, { trial: withEntry<Decided>(work.view.trial ?? {}, key.name, number) });
  }
  const cell = cellNamed(work, key);
  return cell ? withCells(work, cell, cell.row, [number]) : work;
}

/** A decision stays one, and a parameter that goes takes with it the options that need it. */
function withParameterValue(work: Work, name: string, value: Value | undefined): Work {
  const choice = choiceOf(own(work.scenario.params, name));
  const next = withParameter(work, name, choice ? asChoice(value, choice.whole) : value);
  if (value !== undefined) return next;
  const orphans = modelOf(work.scenario.model).options.filter(({ needs }) => needs === name);
  return orphans.reduce((kept, option) => withOption(kept, option.name, undefined), next);
}

/** Makes a parameter a decision between the ends of its interval. */
export function withChoice(work: Work, name: string, isWhole: boolean): Work {
  return withParameter(work, name, asChoice(valueAt(work, parameterKey(name)), isWhole));
}

/** Makes a decision an interval again. */
export function withoutChoice(work: Work, name: string): Work {
  return withParameter(work, name, valueAt(work, parameterKey(name)));
}

/** Reads texts into their fields, each in the light of the others. An example's figure stays one. */
export function withReworded(work: Work, texts: Typed[]): Work {
  const typed = withAllTyped(work, texts);
  const withOwnValue = (next: Work, { key }: Typed): Work => {
    const reading = readingOf(typed, key);
    return !reading || reading.problem
      ? next
      : withLastValue(next, key, reading.value ?? undefined);
  };
  return texts.reduce(withOwnValue, typed);
}

/** Even a bare figure stays a text, since its unit may come from a field that is typed later. */
export function withText(work: Work, key: FieldKey, text: string): Work {
  return withReworded(asUsersOwn(work, key), [{ key, text }]);
}

/** How many of a text's own figures make one of its value: 100 for "95%". */
export function scaleOfFigures(work: Work, key: FieldKey): number {
  const scaleIn = (reading?: FieldReading): number | undefined => {
    const [figure, value] = [reading?.dial?.figures, reading?.value ?? undefined].map((one) =>
      numbersOf(one).at(-1),
    );
    return figure && value ? tidy(Math.abs(figure / value)) : undefined;
  };
  const reading = readingOf(work, key);
  const dial = reading?.dial;
  if (dial?.figures !== 0) return scaleIn(reading) ?? 1;
  // Zero is the same in every unit, so the same words are read around another figure.
  return scaleIn(readingOf(withTyped(work, key, `${dial.before}1${dial.after}`), key)) ?? 1;
}

export function written(work: Work, value: Value | undefined): string {
  return value === undefined ? "" : call("format_value", value, locale(work));
}

/** What a field shows. */
export function textAt(work: Work, key: FieldKey): string {
  const value = valueAt(work, key);
  const isEndless = typeof value === "number" && value !== toDigits(value, MOST_TYPED_DIGITS);
  return typedAt(work, key) ?? written(work, isEndless ? toDigits(value, SHOWN_DIGITS) : value);
}

/** Whether a field has a value, or a text, even an empty one. */
export function isInUse(work: Work, key: FieldKey): boolean {
  return hasTyped(work, key) || valueAt(work, key) !== undefined;
}

/** The number of each text that is not empty, if all of those are plain numbers. */
export function readNumbers(texts: string[], textLocale: string): number[] | undefined {
  const filled = texts.filter((text) => text !== "");
  const values = filled.map((text) => attempt("parse_value", text, textLocale).value);
  return values.every((value) => typeof value === "number") ? values : undefined;
}
