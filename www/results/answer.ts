// The answer in a sentence, and what is wrong when there is none.
import { type TemplateResult, html, nothing } from "lit";
import type { Answer, Failure } from "../../pkg/lotlab.js";
import { named } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { progress } from "../widgets/progress.js";

/** How long the hand must rest before a proof starts, in milliseconds. */
const REST = 150;
/** What a failure names when no single input is to blame. */
const WHOLE_FIELDS = ["", "scenario", "params", "formulas"];

/** `peek` is a chart that stays in view with the sentence. */
export function answerCard(desk: Desk, peek: unknown): TemplateResult {
  const { found, problem } = desk;
  const isHidden = desk.view.hide_optimum;
  const answer = isHidden || found?.study.hidden ? undefined : found?.answer;
  return html`
    <div class="answer ${desk.busy ? "busy" : ""}">
      <div class="headline">
        ${progress(desk)}
        <div role="status" aria-busy=${desk.dragging}>
          ${problem ? problemLine(desk, problem) : nothing}
          ${answer ? sentences(desk, answer) : nothing}
          ${isHidden ? html`<p class="policy">The optimum is hidden. What would you order?</p>` : nothing}
        </div>
        ${peek}
      </div>
      ${isHidden ? revealButton(desk) : nothing} ${answer ? particulars(answer) : nothing}
    </div>
  `;
}

function problemLine(desk: Desk, problem: Failure): TemplateResult {
  const state = desk.found ? "Out of date." : "No result.";
  return html`<p class="problem"><b>${state}</b> ${described(desk, problem)}</p>`;
}

function sentences(desk: Desk, answer: Answer): TemplateResult {
  const isPublished =
    desk.found?.study.result.method === "published" && desk.model.paper?.has_own_arithmetic;
  return html`
    <p class="policy">${answer.policy}</p>
    <p class="objective">
      ${isPublished ? html`<b class="tag">Paper’s arithmetic</b>` : nothing} ${answer.objective}
      ${proofTag(desk)}
    </p>
  `;
}

function revealButton(desk: Desk): TemplateResult {
  const reveal = (): void => desk.setView({ hide_optimum: false });
  return html`<button class="primary" @click=${reveal}>Reveal the optimum</button>`;
}

function particulars({ costs, facts, notes }: Answer): TemplateResult {
  return html`
    ${figures("costs", costs)} ${figures("facts", facts)}
    ${notes.map((note) => html`<p class="note">${note}</p>`)}
  `;
}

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

function figures(kind: string, entries: Answer["facts"]): TemplateResult {
  const entry = ([label, value]: Answer["facts"][number]): TemplateResult =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<dl class=${kind}>${entries.map(entry)}</dl>`;
}

/** A failure, with its field called what the form calls it. */
function described({ model }: Desk, { field, reason }: Failure): string {
  const declared = named([...model.formulas, ...model.parameters, ...model.options], field);
  const undeclared = WHOLE_FIELDS.includes(field) ? "" : field.replace("_per_", " per ");
  const label = declared?.meaning ?? undeclared;
  return label ? `${label}: ${reason}` : reason;
}
