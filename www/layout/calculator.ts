// The whole calculator: the header, the answer over the inputs, and the results beside them.
import { type TemplateResult, html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { form } from "../form/form.js";
import { backToExercise, practiceCard } from "../practice/student.js";
import { answerCard } from "../results/answer.js";
import { peekChart } from "../results/charts.js";
import { teachingCards } from "../results/teaching.js";
import { fileInput, takeDroppedFile } from "../spreadsheets/files.js";
import type { Desk } from "../state/desk.js";
import { isPractising } from "../state/exercise.js";
import { header } from "./header.js";
import { tabsAndPanel } from "./tabs.js";

export interface Surroundings {
  /** Whether the calculator is the whole page, and not a part of somebody else's. */
  isPage: boolean;
  /** Whether the results are out of sight below the inputs. */
  isStacked: boolean;
}

function hasInputs({ view }: Desk): boolean {
  return view.inputs?.length !== 0;
}

export function calculator(desk: Desk, surroundings: Surroundings): TemplateResult {
  const drop = (event: DragEvent): void => takeDroppedFile(desk, event);
  const classes = {
    app: true,
    dark: desk.dark,
    presentation: desk.view.presentation,
    "no-inputs": !hasInputs(desk),
    stale: desk.problem !== undefined,
  };
  return html`
    <div class=${classMap(classes)} lang="en" @dragover=${drop} @drop=${drop}>
      ${fileInput(desk)}
      ${isPractising(desk.work) ? [notice(desk), practiceCard(desk)] : columns(desk, surroundings)}
    </div>
  `;
}

function columns(desk: Desk, { isPage, isStacked }: Surroundings): TemplateResult {
  return html`
    ${desk.view.bare ? nothing : header(desk, isPage)} ${notice(desk)}
    <p class="report-title">LotLab: ${desk.model.name}</p>
    <div class="columns">
      <div class="inputs">
        ${answerCard(desk, isStacked && hasInputs(desk) ? peekChart(desk) : nothing)}
        ${hasInputs(desk) ? form(desk) : nothing}
      </div>
      <div class="results">
        ${backToExercise(desk)} ${teachingCards(desk)} ${tabsAndPanel(desk)}
      </div>
    </div>
  `;
}

function notice(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.notice) return nothing;
  return html`
    <div class="notice">
      <p role="alert">${desk.notice}</p>
      <button @click=${() => desk.notify(undefined)}>Dismiss</button>
    </div>
  `;
}
