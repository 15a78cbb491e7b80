// The work that a <lot-lab> element's attributes ask for.
import type { Method } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import { opened } from "./document.js";
import { PLAIN_VIEW, type Work, modelOf, refusal, withEntry } from "./work.js";

/** Changing one of these replaces the inputs. */
export const SCENARIO_ATTRIBUTES = ["model", "example", "scenario"];
export const VIEW_ATTRIBUTES = [
  "method",
  "inputs",
  "locked",
  "charts",
  "bare",
  "hide-optimum",
  "presentation",
  "time-unit",
  "currency",
  "seed",
];

function names(list: string): string[] {
  return list.split(/[\s,]+/).filter((name) => name !== "" && name !== "none");
}

/** An example, or the default: the one whose Pareto front bends. */
export function example(model: string | null, id: string | null): Work {
  const { examples } = modelOf(model ?? "linear-demand");
  const wanted = id ?? (model === null ? "front" : examples[0]?.id);
  const found = examples.find((candidate) => candidate.id === wanted);
  if (found) return { scenario: found.scenario, view: PLAIN_VIEW };
  const known = examples.map((candidate) => candidate.id).join(", ");
  throw refusal("example", `There is no example “${id}”. The examples are ${known}.`);
}

export function workFromAttributes(element: Element): Work {
  const json = element.getAttribute("scenario");
  if (json === null) return example(element.getAttribute("model"), element.getAttribute("example"));
  try {
    return opened(call("open_file", new TextEncoder().encode(json)));
  } catch (error) {
    const { field = "scenario", reason = "" } = error as { field?: string; reason?: string };
    throw refusal(
      field === "file" ? "scenario" : field,
      reason.replace("The file", "The attribute"),
    );
  }
}

/** Applies one view attribute; a `value` of null restores what is usual. */
export function withAttribute({ scenario, view }: Work, name: string, value: string | null): Work {
  if (name === "method") {
    if (value !== null && value !== "exact" && value !== "published") {
      throw refusal("method", "Must be “exact” or “published”.");
    }
    return { scenario: { ...scenario, method: (value ?? "exact") satisfies Method }, view };
  }
  const changes = {
    inputs: { inputs: value === null ? null : names(value) },
    charts: { charts: value === null ? null : names(value) },
    locked: { locked: names(value === "" ? "all" : (value ?? "")) },
    bare: { bare: value !== null },
    presentation: { presentation: value !== null },
    "hide-optimum": {
      hide_optimum: value !== null,
      trial: value === null ? view.trial : (view.trial ?? {}),
    },
    "time-unit": { units: { ...view.units, time: value ?? "" } },
    currency: { units: { ...view.units, currency: value ?? "" } },
    seed: { typed: withEntry(view.typed, "view.seed", value ?? undefined) },
  }[name];
  return { scenario, view: { ...view, ...changes } };
}

/** Refuses names that match nothing, since a misspelt lock would silently lock nothing. */
export function checkNames({ scenario, view }: Work, charts: string[]): void {
  const { parameters, options, formulas } = modelOf(scenario.model);
  const declared = [...parameters, ...options, ...formulas].map(({ name }) => name);
  const inputs = [...new Set([...declared, ...Object.keys(scenario.params), "method", "units"])];
  const lists = [
    ["inputs", view.inputs, inputs],
    ["locked", view.locked, [...inputs, "all"]],
    ["charts", view.charts, charts],
  ] as const;
  for (const [attribute, given, known] of lists) {
    const unknown = given?.find((name) => !known.includes(name));
    if (unknown) throw refusal(attribute, `“${unknown}” is not one of ${known.join(", ")}.`);
  }
}
