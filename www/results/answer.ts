// The answer in a sentence, and what is wrong when there is none.
import { type TemplateResult, html, nothing } from "lit";
import type { Failure } from "../../pkg/lotlab.js";
import { progress } from "../controls.js";
import type { Desk } from "../state/desk.js";

export function answerCard(desk: Desk): TemplateResult {
  const { found, problem } = desk;
  const answer = desk.view.hide_optimum || found?.study.hidden ? undefined : found?.answer;
  const { method } = found?.study.result ?? {};
  const isPublished = method === "published" && desk.model.paper?.has_own_arithmetic;
  return html`
    <div class="answer ${desk.busy ? "busy" : ""}">
      ${progress(desk)}
      <div role="status" aria-busy=${desk.dragging}>
        ${problem ? html`<p class="problem"><b>${found ? "Out of date." : "No result."}</b> ${described(desk, problem)}</p>` : nothing}
        ${
          answer
            ? html`
                <p class="policy">${answer.policy}</p>
                <p class="objective">
                  ${isPublished ? html`<b class="tag">Paper’s arithmetic</b>` : nothing}
                  ${answer.objective}
                </p>
              `
            : nothing
        }
        ${desk.view.hide_optimum ? html`<p class="policy">The optimum is hidden. What would you order?</p>` : nothing}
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
