// Text fields that hold numbers. A field's key says where its value lives: `params.demand`,
// `trial.cycle_time`, `calendar.days_per_year`, `tiers.0.1` or `list.demands.0.`. Text that cannot
// be read is kept, and the last value stays.
import type { Calendar, Decided, FieldReading, Form, Value } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import { cellAt, cellOf, withCells } from "./lists.js";
import { type Work, choiceOf, modelOf, own, withEntry } from "./work.js";

export type Tiers = [number, number][];
export type Count = Exclude<keyof Calendar, "unit">;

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

export function readingOf(work: Work, key: string): FieldReading | undefined {
  return own(formOf(work).fields, key);
}

function split(key: string): [place: string, name: string] {
  const dot = key.indexOf(".");
  return [key.slice(0, dot), key.slice(dot + 1)];
}

export function tiersOf({ scenario }: Work): Tiers {
  const tiers = scenario.options?.tiers;
  return Array.isArray(tiers) ? tiers : [];
}

export function valueAt(work: Work, key: string): Value | undefined {
  const [place, name] = split(key);
  if (place === "params") {
    const value = own(work.scenario.params, name);
    const bounds = choiceOf(value)?.decide;
    return bounds ? { interval: bounds } : value;
  }
  if (place === "calendar") return work.scenario.calendar?.[name as Count];
  const cell = cellAt(key);
  if (cell) {
    const content = cellOf(work, ...cell);
    return typeof content === "number" ? content : undefined;
  }
  const [row = -1, column = -1] = name.split(".").map(Number);
  const value = place === "tiers" ? tiersOf(work)[row]?.[column] : work.view.trial?.[name];
  return typeof value === "number" ? value : undefined;
}

function withTyped(work: Work, key: string, text: string | undefined): Work {
  return { ...work, view: { ...work.view, typed: withEntry(work.view.typed, key, text) } };
}

function asChoice(value: Value | undefined, whole?: boolean): Value | undefined {
  if (value === undefined || (typeof value === "object" && !("interval" in value))) return value;
  const decide = typeof value === "object" ? value.interval : [value, value];
  return { decide, ...(whole && { whole }) } as unknown as Value;
}

/** Makes a parameter a decision between the ends of its interval, or, with no `whole`, ends that. */
export function withChoice(work: Work, name: string, whole?: boolean): Work {
  const value = valueAt(work, `params.${name}`);
  const params = withEntry(
    work.scenario.params,
    name,
    whole === undefined ? value : asChoice(value, whole),
  );
  return { ...work, scenario: { ...work.scenario, params } };
}

/** Sets a value, and lets its field show it afresh. */
export function withValue(work: Work, key: string, value: Value | undefined): Work {
  const [place, name] = split(key);
  const listed = cellAt(key);
  let { scenario, view } = withTyped(work, key, undefined);
  if (place === "params") {
    const choice = choiceOf(own(scenario.params, name));
    const params = withEntry(scenario.params, name, choice ? asChoice(value, choice.whole) : value);
    // An option goes with the parameter that it needs.
    const orphans = modelOf(scenario.model).options.filter(
      ({ needs }) => needs === name && value === undefined,
    );
    const options = orphans.reduce(
      (kept, option) => withEntry(kept, option.name, undefined),
      scenario.options,
    );
    scenario = { ...scenario, params, ...(options && { options }) };
  } else if (place === "trial") {
    view = { ...view, trial: withEntry<Decided>(view.trial ?? {}, name, value as number) };
  } else if (listed) {
    ({ scenario } = withCells(work, ...listed, [value as number | undefined]));
  } else if (place === "calendar") {
    scenario = { ...scenario, calendar: withEntry<unknown>({ ...scenario.calendar }, name, value) };
  } else {
    const tiers = tiersOf(work).map((tier, row) =>
      tier.map((cell, column) => (name === `${row}.${column}` ? value : cell)),
    );
    scenario = { ...scenario, options: { ...scenario.options, tiers: tiers as Tiers } };
  }
  return { scenario, view };
}

export function withText(work: Work, key: string, text: string): Work {
  const typed = withTyped(work, key, text);
  const reading = readingOf(typed, key);
  if (!reading || reading.problem) return typed;
  const next = withValue(work, key, reading.value ?? undefined);
  const isPlain = !reading.understood && text !== "" && text === textAt(next, key);
  return isPlain ? next : withTyped(next, key, text);
}

export function written(work: Work, value: Value | undefined): string {
  return value === undefined ? "" : call("format_value", value, locale(work));
}

export function textAt(work: Work, key: string): string {
  const value = valueAt(work, key);
  // A figure such as 0.1/12 keeps all its digits, but its field has room for only a few.
  const isEndless = typeof value === "number" && value !== Number(value.toPrecision(14));
  return (
    own(work.view.typed, key) ?? written(work, isEndless ? Number(value.toPrecision(6)) : value)
  );
}

/** Whether a field has a value, or a text, even an empty one. */
export function isInUse(work: Work, key: string): boolean {
  return Object.hasOwn(work.view.typed, key) || valueAt(work, key) !== undefined;
}
