// The whole calculator: the header, the answer over the inputs, and the results beside them.
import { type TemplateResult, html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { form } from "../form/form.js";
import { guideDialog } from "../guides/dialog.js";
import { backToExercise, practiceCard } from "../practice/student.js";
import { answerCard } from "../results/answer.js";
import { peekChart } from "../results/charts.js";
import { teachingCards } from "../results/teaching.js";
import { fileInput, takeDroppedFile } from "../spreadsheets/files.js";
import type { Desk } from "../state/desk.js";
import { isPractising } from "../state/exercise.js";
import { header } from "./header.js";
import { skipButton, uncoverFocus } from "./keyboard.js";
import { projection } from "./projection.js";
import { showsWholeForm, sliderRow } from "./slider-row.js";
import type { Surroundings } from "./surroundings.js";
import { tabsAndPanel } from "./tabs.js";
import { endUnlessDragging, undoBeforeInput } from "./undo.js";

function hasInputs({ view }: Desk): boolean {
  return view.inputs?.length !== 0;
}

function hasForm(desk: Desk, { isProjected }: Surroundings): boolean {
  return hasInputs(desk) && (!isProjected || showsWholeForm(desk));
}

export function calculator(desk: Desk, surroundings: Surroundings): TemplateResult {
  const drop = (event: DragEvent): void => takeDroppedFile(desk, event);
  const endGesture = (): void => endUnlessDragging(desk);
  const classes = {
    app: true,
    dark: desk.dark,
    presentation: surroundings.isProjected,
    "no-form": !hasForm(desk, surroundings),
    enlarging: desk.enlarged !== undefined,
    stale: desk.problem !== undefined,
  };
  return html`
    <div
      class=${classMap(classes)}
      lang="en"
      @dragover=${drop}
      @drop=${drop}
      @pointerdown=${{ handleEvent: endGesture, capture: true }}
      @focusout=${endGesture}
      @beforeinput=${(event: InputEvent) => undoBeforeInput(desk, event)}
    >
      ${fileInput(desk)}
      ${isPractising(desk.work) ? [notice(desk), practiceCard(desk)] : columns(desk, surroundings)}
    </div>
  `;
}

function columns(desk: Desk, surroundings: Surroundings): TemplateResult {
  const { isStacked, isProjected } = surroundings;
  const showsForm = hasForm(desk, surroundings);
  const sliders = isProjected && hasInputs(desk) && !showsForm ? sliderRow(desk) : nothing;
  return html`
    ${showsForm ? [skipButton("results"), skipButton("inputs")] : nothing}
    ${desk.view.bare ? nothing : header(desk, surroundings)} ${notice(desk)}
    <p class="report-title">LotLab: ${desk.model.name}</p>
    <div class="columns">
      <div class="inputs" @focusin=${isStacked ? uncoverFocus : nothing}>
        ${answerCard(desk, isStacked && showsForm ? peekChart(desk) : nothing)}
        ${showsForm ? form(desk) : nothing}
      </div>
      <div class="results" tabindex="-1">
        ${backToExercise(desk)} ${teachingCards(desk)}
        ${isProjected ? projection(desk, isStacked) : tabsAndPanel(desk)}
      </div>
    </div>
    ${sliders} ${guideDialog(desk)}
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
