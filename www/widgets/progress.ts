// A bar that shows only once a job has been busy for a moment.
import { type TemplateResult, html, nothing } from "lit";
import type { Job } from "../solver/jobs.js";

export function progress(
  job: Pick<Job<unknown>, "busy" | "progress">,
): TemplateResult | typeof nothing {
  if (!job.busy) return nothing;
  return html`<progress aria-label="Working" value=${job.progress ?? nothing}></progress>`;
}
