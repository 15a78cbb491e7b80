// The answer in a sentence, and what is wrong when there is none.
import { type TemplateResult, html, nothing } from "lit";
import type { Failure } from "../../pkg/lotlab.js";
import { progress } from "../controls.js";
import type { Desk } from "../state/desk.js";

/** `peek` is a chart that stays in view with the sentence. */
export function answerCard(desk: Desk, peek: unknown): TemplateResult {
  const { found, problem } = desk;
  const answer = desk.view.hide_optimum || found?.study.hidden ? undefined : found?.answer;
  const { method } = found?.study.result ?? {};
  const isPublished = method === "published" && desk.model.paper?.has_own_arithmetic;
  return html`
    <div class="answer ${desk.busy ? "busy" : ""}">
      <div class="headline">
        ${progress(desk)}
        <div role="status" aria-busy=${desk.dragging}>
          ${problem ? html`<p class="problem"><b>${found ? "Out of date." : "No result."}</b> ${described(desk, problem)}</p>` : nothing}
          ${
            answer
              ? html`
                  <p class="policy">${answer.policy}</p>
                  <p class="objective">
                    ${isPublished ? html`<b class="tag">Paper’s arithmetic</b>` : nothing}
                    ${answer.objective} ${proofTag(desk)}
                  </p>
                `
              : nothing
          }
          ${desk.view.hide_optimum ? html`<p class="policy">The optimum is hidden. What would you order?</p>` : nothing}
        </div>
        ${peek}
      </div>
      ${desk.view.hide_optimum ? html`<button class="primary" @click=${() => desk.setView({ hide_optimum: false })}>Reveal the optimum</button>` : nothing}
      ${
        answer
          ? html`
              ${figures("costs", answer.costs)} ${figures("facts", answer.facts)}
              ${answer.notes.map((note) => html`<p class="note">${note}</p>`)}
            `
          : nothing
      }
    </div>
  `;
}

/** How long the hand must rest before a proof starts, in milliseconds. */
const REST = 150;

/** "Proved" once no policy can be 0.1% better, and "Best found" until then or where none can tell. */
function proofTag({ found, jobs, dragging }: Desk): TemplateResult | typeof nothing {
  if (!found?.answer.is_optimum) return nothing;
  const { scenario, result } = found.study;
  const job = jobs.use("proof", dragging || scenario, async ({ later }) => {
    if (dragging) return false;
    await new Promise((resolve) => setTimeout(resolve, REST));
    return (await later("prove", scenario, result.policy)).proved;
  });
  const isProved = job.value === true && !job.busy && !job.error;
  const title = isProved
    ? "No policy can be better by more than 0.1%."
    : (job.error?.reason ?? "The best policy that the search found.");
  return html`<b class="tag proof" aria-hidden=${job.busy} title=${title}
    >${isProved ? "Proved" : "Best found"}</b
  >`;
}

function figures(kind: string, entries: [string, string][]): TemplateResult {
  const entry = ([label, value]: [string, string]): TemplateResult =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<dl class=${kind}>${entries.map(entry)}</dl>`;
}

/** A failure, with its field called what the form calls it. */
function described({ model }: Desk, { field, reason }: Failure): string {
  const declared = [...model.formulas, ...model.parameters, ...model.options].find(
    ({ name }) => name === field,
  );
  const label =
    declared?.meaning ??
    (["", "scenario", "params", "formulas"].includes(field) ? "" : field.replace(/_per_/, " per "));
  return label ? `${label}: ${reason}` : reason;
}
