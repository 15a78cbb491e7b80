// For the unit tests: work to start from. Importing this starts the wasm.
import type { WrittenScenario } from "../../pkg/lotlab.js";
import "../../pkg/node.js";
import { PLAIN_VIEW, type Work } from "./work.js";

// Node 20 has no navigator.
if (!("navigator" in globalThis)) Object.assign(globalThis, { navigator: { language: "en" } });

export function workOf(scenario: WrittenScenario, typed: Record<string, string> = {}): Work {
  return {
    scenario: { ...scenario, locale: "en" } as Work["scenario"],
    view: { ...PLAIN_VIEW, typed },
  };
}
