// The user's work: a scenario and a view of it. It is never changed in place.
import type {
  Choice,
  Exercise,
  Handbook,
  ModelInfo,
  Scenario,
  Value,
  View,
} from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";

export interface Work {
  /** Each field’s own last value. See `formOf` for the scenario that the texts make. */
  scenario: Scenario & { exercise?: Exercise };
  view: Required<View>;
}

export const PLAIN_VIEW: Required<View> = {
  typed: {},
  units: { time: "", currency: "" },
  tab: "",
  trial: null,
  pinned: null,
  hide_optimum: false,
  presentation: false,
  lesson_step: null,
  percents: null,
  relative: false,
  sweep: null,
  paper_table: null,
  inputs: null,
  locked: [],
  charts: null,
  bare: false,
};

let catalogue: ModelInfo[] | undefined;

export function allModels(): ModelInfo[] {
  return (catalogue ??= call("models"));
}

let guide: Handbook | undefined;

export function handbook(): Handbook {
  return (guide ??= call("page_guide"));
}

export function modelOf(id: string): ModelInfo {
  const model = allModels().find((candidate) => candidate.id === id);
  if (model) return model;
  const known = allModels().map((candidate) => candidate.id);
  throw refusal("model", `There is no model “${id}”. The models are ${known.join(", ")}.`);
}

/** An error in the form that the solver's own have. */
export function refusal(field: string, reason: string): Error {
  return Object.assign(new Error(reason), { kind: "input", field, reason, span: null });
}

/** A record's own entry. A formula may well name a parameter `constructor`. */
export function own<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A copy of a record with one entry set, or removed if `value` is undefined. */
export function withEntry<T>(
  record: Record<string, T> | undefined,
  key: string,
  value: T | undefined,
): Record<string, T> {
  const entries = Object.entries({ ...record, [key]: value });
  return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined)) as Record<string, T>;
}

/** JSON with sorted keys, for telling whether two things are the same. */
export function canonical(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value,
  );
}

/** A parameter's bounds, if it is a decision. A scenario's type does not list this kind of value. */
export function choiceOf(value: Value | Choice | undefined): Choice | undefined {
  return typeof value === "object" && "decide" in value ? value : undefined;
}

export function isUncertain(value: Value | undefined): boolean {
  return typeof value === "object" && !choiceOf(value);
}

export function isFuzzy(value: Value | undefined): boolean {
  return typeof value === "object" && "fuzzy" in value;
}
