// Asks the solver for each chart, and gives it a card.
import { type TemplateResult, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Extent, Figure, Readout, Solution } from "../../pkg/lotlab.js";
import { options, progress, textOf } from "../controls.js";
import { weightSlider } from "../form/options.js";
import type { Job, Tools } from "../solver/jobs.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { type Findings, optimum } from "../state/study.js";
import "./chart.js";

/** Each chart's name, as the `charts` attribute takes it, and what it shows. */
export const CHARTS: Record<string, string> = {
  stock: "Stock over time",
  front: "Pareto front",
  membership: "Membership function",
  "other-start": "The other start",
  lengths: "Cycle lengths",
  cost: "Cost curve",
  "second-cost": "Cost against the second decision",
  "third-cost": "Cost against the third decision",
  "fourth-cost": "Cost against the fourth decision",
  "fifth-cost": "Cost against the fifth decision",
  "sixth-cost": "Cost against the sixth decision",
  parts: "Parts of the cost",
  contour: "Contours",
  surface: "3-D surface",
  methods: "Both methods",
  "second-methods": "Both methods, second decision",
  distribution: "Distribution of demand",
  simulation: "Simulated stock",
  "trade-off": "Cost against shortage",
  periods: "Demands, orders and stock",
  "time-line": "Orders on a time line",
  limit: "Cost against the limit",
};
export const CHART_NAMES = Object.keys(CHARTS);
/** A curve for each decision. */
export const CURVES = CHART_NAMES.filter((name) => name.endsWith("cost"));

/** What a model with no stock chart draws in its place. */
export const PICTURES = CHART_NAMES.slice(CHART_NAMES.indexOf("distribution"));

/** The charts that follow the hand within one frame, and on which a policy can be dragged. */
const IMMEDIATE = ["stock", ...PICTURES, ...CURVES, "parts", "other-start", "membership"];
export const DRAGGABLE = ["stock", ...CURVES, "parts", "contour"];

interface Extras {
  onPick?: (readout: Readout) => void;
  footer?: unknown;
}

export function chartCard(
  desk: Desk,
  name: string,
  job: Job<Figure>,
  { onPick, footer }: Extras = {},
): TemplateResult {
  return html`
    <div class="card ${job.busy ? "busy" : ""}" data-chart=${name}>
      ${progress(job)}
      ${job.error ? html`<p class="problem">This chart cannot be drawn. ${job.error.reason}</p>` : nothing}
      <lot-lab-chart
        ?hidden=${job.error !== undefined}
        .figure=${job.value}
        .dark=${desk.dark}
        .large=${desk.view.presentation}
        .onPick=${onPick}
        .footer=${footer}
        @pointerdown=${() => onPick && desk.startDrag()}
      ></lot-lab-chart>
    </div>
  `;
}

/** Cards for those of the named charts that the study has. */
export function chartCards(desk: Desk, found: Findings, names: string[]): unknown {
  return repeat(
    names.filter((name) => found.charts.includes(name)),
    (name) => name,
    (name) => (name === "front" ? frontCard(desk, found) : studyCard(desk, found, name)),
  );
}

/** A job for a figure, which is given the last figure's axes to hold during a drag. */
function figureJob(
  desk: Desk,
  name: string,
  inputs: unknown,
  make: (hold: Extent | null, tools: Tools) => Promise<Figure>,
): Job<Figure> {
  return desk.jobs.use<Figure>(name, [inputs, desk.dragging], (tools, last) =>
    make(desk.dragging && last ? { x: last.x.range, y: last.y.range } : null, tools),
  );
}

/** Chooses the two decisions of the surface, where there are more. */
export function planePicker(desk: Desk, { answer: { decisions } }: Findings): unknown {
  if (decisions.length < 3) return nothing;
  const names = decisions.map(({ name }) => name);
  const plane = desk.plane?.every((name) => names.includes(name)) ? desk.plane : names.slice(0, 2);
  const choose = (side: number, name: string): void => {
    const other = (plane[1 - side] === name ? plane[side] : plane[1 - side]) ?? name;
    desk.plane = side === 0 ? [name, other] : [other, name];
    desk.redraw();
  };
  const choices = decisions.map(
    ({ name, meaning, symbol }) => [name, `${meaning} ${symbol}`] as const,
  );
  const select = (label: string, side: number): TemplateResult =>
    html`<select aria-label=${label} @change=${(event: Event) => choose(side, textOf(event))}>
      ${options(choices, plane[side] ?? "")}
    </select>`;
  return html`<div class="wide bar">
    Over ${select("First decision", 0)} and ${select("Second decision", 1)}
  </div>`;
}

function studyJob(desk: Desk, found: Findings, name: string): Job<Figure> {
  const study = { ...found.study, plane: desk.plane };
  return figureJob(desk, name, [found.stamp, desk.plane], (hold, { soon, later }) =>
    (IMMEDIATE.includes(name) ? soon : later)("page_chart", study, name, hold),
  );
}

/** A small copy of the first chart, for a screen that has no room for it beside the inputs. */
export function peekChart(desk: Desk): unknown {
  const { found, view } = desk;
  const name = (view.charts ?? IMMEDIATE).find(
    (one) => IMMEDIATE.includes(one) && found?.charts.includes(one),
  );
  if (!found || !name) return nothing;
  return html`<lot-lab-chart
    class="peek"
    inert
    .figure=${studyJob(desk, found, name).value}
    .dark=${desk.dark}
  ></lot-lab-chart>`;
}

function studyCard(desk: Desk, found: Findings, name: string): TemplateResult {
  const [study, job] = [{ ...found.study, plane: desk.plane }, studyJob(desk, found, name)];
  const drag = ({ place }: Readout): void => {
    const trial = call("page_dragged_policy", study, name, place);
    const typed = Object.entries(desk.view.typed).filter(([key]) => !key.startsWith("trial."));
    if (trial) desk.setView({ trial, typed: Object.fromEntries(typed) }, "trial");
  };
  return chartCard(desk, name, job, {
    onPick: study.trial && DRAGGABLE.includes(name) ? drag : undefined,
  });
}

/** Solves for more and more weights, until the front is filled in. A weight with no optimum is left out. */
async function traceFront(
  { study: { scenario } }: Findings,
  { later, progress }: Tools,
): Promise<Solution[]> {
  const [results, tried]: [Solution[], number[]] = [[], []];
  for (;;) {
    const weights = call("page_next_weights", results).filter((weight) => !tried.includes(weight));
    if (weights.length === 0) return results;
    tried.push(...weights);
    const solving = weights.map((weight) =>
      optimum({ ...scenario, options: { ...scenario.options, weight } }, later),
    );
    for (const outcome of await Promise.allSettled(solving)) {
      if (outcome.status === "fulfilled") results.push(outcome.value);
    }
    progress(tried.length / (tried.length + 12));
  }
}

function frontCard(desk: Desk, found: Findings): TemplateResult {
  const { scenario } = found.study;
  const unweighted = JSON.stringify({
    ...scenario,
    options: { ...scenario.options, weight: undefined },
  });
  const points = desk.jobs.use("front-points", unweighted, (tools) => traceFront(found, tools));
  const results = points.value;
  // While new points are on their way, the last picture stays as it is.
  const job = figureJob(desk, "front", points.busy || found.stamp, async (hold, { soon }) =>
    results && !points.busy
      ? soon("page_front_chart", found.study, results, hold)
      : new Promise<never>(() => undefined),
  );
  const pick = ({ pick: weight }: Readout): void => {
    if (weight !== null) desk.setOption("weight", weight);
  };
  const onPick = desk.isLocked("weight") ? undefined : pick;
  return chartCard(
    desk,
    "front",
    { ...job, progress: points.busy ? points.progress : undefined },
    { onPick, footer: weightSlider(desk) },
  );
}
