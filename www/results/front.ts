// The Pareto front of the best and the worst case, and the slider that weighs them.
import { type TemplateResult, html } from "lit";
import { live } from "lit/directives/live.js";
import type { Readout, Scenario, Solution } from "../../pkg/lotlab.js";
import type { Tools } from "../solver/jobs.js";
import { call } from "../solver/wasm.js";
import { pageGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { own, withEntry } from "../state/records.js";
import { type Findings, optimum } from "../state/study.js";
import { chartCard } from "../widgets/chart-card.js";
import { textOf } from "../widgets/events.js";
import { figureJob } from "./figure-job.js";

/** The weight while none is set. */
const EVEN_WEIGHT = 0.5;
/** Nobody knows how many weights a front will take, so its progress assumes this many more. */
const WEIGHTS_TO_COME = 12;

function weighted(scenario: Scenario, weight: number | undefined): Scenario {
  return { ...scenario, options: withEntry(scenario.options, pageGuide().weight_option, weight) };
}

/** Solves for more and more weights, until the front is filled in. A weight with no optimum is left out. */
async function traceFront(scenario: Scenario, { later, progress }: Tools): Promise<Solution[]> {
  const results: Solution[] = [];
  const tried: number[] = [];
  for (;;) {
    const weights = call("page_next_weights", results).filter((weight) => !tried.includes(weight));
    if (weights.length === 0) return results;
    tried.push(...weights);
    const solving = weights.map((weight) => optimum(weighted(scenario, weight), later));
    for (const outcome of await Promise.allSettled(solving)) {
      if (outcome.status === "fulfilled") results.push(outcome.value);
    }
    progress(tried.length / (tried.length + WEIGHTS_TO_COME));
  }
}

export function frontCard(desk: Desk, found: Findings): TemplateResult {
  const option = pageGuide().weight_option;
  const { scenario } = found.study;
  const points = desk.jobs.use("front-points", weighted(scenario, undefined), (tools) =>
    traceFront(scenario, tools),
  );
  const results = points.value;
  // While new points are on their way, the last picture stays as it is.
  const inputs = points.busy || found.stamp;
  const job = figureJob(desk, found, "front", inputs, async (before, { soon }) =>
    results && !points.busy
      ? soon("page_front_chart", found.study, results, before)
      : new Promise<never>(() => undefined),
  );
  const pick = ({ pick: weight }: Readout): void => {
    if (weight !== null) desk.setOption(option, weight);
  };
  return chartCard(
    desk,
    "front",
    { ...job, progress: points.busy ? points.progress : undefined },
    { onPick: desk.isLocked(option) ? undefined : pick, footer: weightSlider(desk, found, option) },
  );
}

/**
 * More weight on the best case lowers a best-case cost, which moves its dot to the left, and raises a
 * profit. The slider runs the way that the dot does, and its value is the weight either way.
 */
function weightSlider(desk: Desk, { study }: Findings, option: string): TemplateResult {
  const risesLeftward = study.result.goal === "cost";
  const [left, right] = risesLeftward ? ["Optimist", "Pessimist"] : ["Pessimist", "Optimist"];
  const weight = Number(own(desk.work.scenario.options, option) ?? EVEN_WEIGHT);
  return html`
    <div class="weight-slider">
      <span aria-hidden="true">${left}</span>
      <input
        type="range"
        dir=${risesLeftward ? "rtl" : "ltr"}
        aria-label="Weight on the best case"
        min="0"
        max="1"
        step="0.01"
        ?disabled=${desk.isLocked(option)}
        .value=${live(String(weight))}
        @pointerdown=${() => desk.startDrag()}
        @input=${(event: Event) => desk.setOption(option, Number(textOf(event)))}
      />
      <span aria-hidden="true">${right}</span>
      <b>Weight ${weight.toFixed(2)}</b>
    </div>
  `;
}
