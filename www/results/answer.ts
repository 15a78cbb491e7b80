// The answer in a sentence, and what is wrong when there is none.
import { type TemplateResult, html, nothing } from "lit";
import type { Answer, Failure } from "../../pkg/lotlab.js";
import type { Desk } from "../state/desk.js";
import { described } from "../state/wording.js";
import { progress } from "../widgets/progress.js";
import { doubtCard } from "./doubt.js";
import { isInLesson, lessonCard } from "./lesson.js";
import { proofTag } from "./proof.js";

/** `peek` is a chart that stays in view with the sentence. */
export function answerCard(desk: Desk, peek: unknown): TemplateResult {
  const { found, problem } = desk;
  const isHidden = desk.view.hide_optimum;
  // A lesson has a question of its own.
  const isGuessing = isHidden && !isInLesson(desk);
  const answer = isHidden || found?.study.hidden ? undefined : found?.answer;
  return html`
    <div class="answer ${desk.busy ? "busy" : ""}">
      ${lessonCard(desk)}
      <div class="headline">
        ${progress(desk)}
        <div id="answer" role="status" tabindex="-1" aria-busy=${desk.dragging}>
          ${problem ? problemLine(desk, problem) : nothing}
          ${answer ? sentences(desk, answer) : nothing}
          ${isGuessing ? html`<p class="policy">The optimum is hidden. What would you order?</p>` : nothing}
        </div>
        <div class="aside">${doubtCard(desk)} ${peek}</div>
      </div>
      ${isGuessing ? revealButton(desk) : nothing} ${answer ? particulars(answer) : nothing}
    </div>
  `;
}

function problemLine(desk: Desk, problem: Failure): TemplateResult {
  const state = desk.found ? "Out of date." : "No result.";
  return html`<p class="problem"><b>${state}</b> ${described(desk.work, problem)}</p>`;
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

function figures(kind: string, entries: Answer["facts"]): TemplateResult {
  const entry = ([label, value]: Answer["facts"][number]): TemplateResult =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<dl class=${kind}>${entries.map(entry)}</dl>`;
}
