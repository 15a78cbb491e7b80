// What the models declare about themselves. The page knows nothing of a model but what it finds here.
import type { ChartKind, ModelGuide, ModelInfo, PageGuide } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";

let models: ModelInfo[] | undefined;
let guide: PageGuide | undefined;

export function pageGuide(): PageGuide {
  return (guide ??= call("page_guide"));
}

export function modelOf(id: string): ModelInfo {
  models ??= call("models");
  const model = models.find((candidate) => candidate.id === id);
  if (model) return model;
  const known = models.map((candidate) => candidate.id);
  throw refusal("model", `There is no model “${id}”. The models are ${known.join(", ")}.`);
}

export function modelGuide(id: string): ModelGuide | undefined {
  return pageGuide().models[id];
}

export function chartNames(): string[] {
  return pageGuide().charts.map(({ name }) => name);
}

export function chartKind(name: string): ChartKind | undefined {
  return named(pageGuide().charts, name);
}

/** The declaration of this name, among a model's parameters, options or formulas. */
export function named<T extends { name: string }>(
  declared: T[],
  name: string | null | undefined,
): T | undefined {
  return declared.find((candidate) => candidate.name === name);
}

/** An error in the form that the solver's own have. */
export function refusal(field: string, reason: string): Error {
  return Object.assign(new Error(reason), { kind: "input", field, reason, span: null });
}
