// A chart on its card, with the progress or the failure of the job that makes it.
import { type TemplateResult, html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { Figure, Readout } from "../../pkg/lotlab.js";
import type { Job } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import "./chart.js";
import { progress } from "./progress.js";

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
  const enlarged = desk.enlarged === name && !job.error;
  return html`
    <div class="card ${classMap({ busy: job.busy, enlarged })}" data-chart=${name}>
      ${progress(job)}
      ${job.error ? html`<p class="problem">This chart cannot be drawn. ${job.error.reason}</p>` : nothing}
      <lot-lab-chart
        ?hidden=${job.error !== undefined}
        .figure=${job.value}
        .dark=${desk.dark}
        .large=${desk.view.presentation}
        .isEnlarged=${enlarged}
        .onResize=${() => desk.enlarge(enlarged ? undefined : name)}
        .onPick=${onPick}
        .footer=${footer}
        @pointerdown=${() => onPick && desk.startDrag()}
      ></lot-lab-chart>
    </div>
  `;
}
