// What each chart showed before the present gesture. The wasm decides from that which axes to hold
// and what trace to draw. A history outlives its chart's job, so a visit to another tab loses nothing.
import type { Before, Figure, Trace } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import type { Findings } from "../state/study.js";

/** A job's figures, and what they were made for. */
interface Shown {
  figures: Figure[];
  /** Figures of different scenes have nothing to do with each other. */
  scene: string;
  scenario: string;
  traces?: (Trace | null)[];
}

interface History {
  gesture: number;
  /** The latest figures that were not part of a drag. */
  latest?: Shown;
  /** The latest when the present gesture began. */
  start?: Shown;
  /** The same for the last gesture that changed the inputs, which trying a policy does not. */
  traced?: Shown;
}

const histories = new WeakMap<Desk, Map<string, History>>();

function historyOf(desk: Desk, name: string): History {
  const ofDesk = histories.get(desk) ?? new Map<string, History>();
  const history = ofDesk.get(name) ?? { gesture: desk.gestures };
  histories.set(desk, ofDesk.set(name, history));
  return history;
}

function tracesOf(shown: Shown): (Trace | null)[] {
  return (shown.traces ??= shown.figures.map((figure) => call("page_trace", figure)));
}

/** Makes the figures of the job `name`. `make` is told what each showed before, by its index. */
export async function withHistory(
  desk: Desk,
  { study }: Findings,
  name: string,
  make: (befores: Before[]) => Promise<Figure[]>,
): Promise<Figure[]> {
  const { gestures, dragging, busy } = desk;
  const scene = JSON.stringify([desk.scenes, study.units, study.calendar]);
  const scenario = JSON.stringify(study.scenario);
  const history = historyOf(desk, name);
  if (gestures !== history.gesture || dragging) history.start = history.latest;
  history.gesture = gestures;
  if (history.start?.scenario !== scenario) history.traced = history.start;

  const { start, traced } = history;
  const held = start?.scene === scene ? start.figures : [];
  const traces = traced?.scene === scene && traced.scenario !== scenario ? tracesOf(traced) : [];
  const figures = await make(
    held.map(({ x, y }, index) => ({
      axes: { x, y },
      trace: traces[index] ?? null,
      is_dragged: dragging,
    })),
  );
  // While the desk is busy, the findings are those of earlier inputs.
  if (!dragging && !busy) history.latest = { figures, scene, scenario };
  return figures;
}
