// The Exercise tab, where a teacher turns the open scenario into an exercise.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Exercise } from "../../pkg/lotlab.js";
import { share } from "../sharing/dialog.js";
import { saveOfflinePage, saveScenario } from "../sharing/files.js";
import { named } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { EDITING, forStudents } from "../state/exercise.js";
import { parameterKey } from "../state/field-keys.js";
import { isInUse, withLocale } from "../state/fields.js";
import { own, toggled, withEntry } from "../state/records.js";
import { withTyped } from "../state/typed.js";
import { withScenario, withView } from "../state/work.js";
import { textOf } from "../widgets/events.js";
import { selectItems } from "../widgets/select.js";
import { tableCards } from "../widgets/table.js";
import { practiceCard, practiceJob } from "./student.js";

/** How far an input may vary between students, in per cent. */
const SPREADS = [0, 5, 10, 20, 30, 50];
/** That of the first input of a new exercise. */
const FIRST_SPREAD = 30;

/** With any that is set to vary but is gone, so that it can be fixed again. */
function inputNames({ model, form, work }: Desk): string[] {
  const names = [...model.parameters.map(({ name }) => name), ...Object.keys(form.scenario.params)];
  const used = names.filter((name) => isInUse(work, parameterKey(name)));
  const varied = Object.keys(work.scenario.exercise?.vary ?? {});
  return [...new Set([...used, ...varied])];
}

/** The locale is fixed, so that the figures are the same for every student. */
export function startExercise(desk: Desk): void {
  const [first] = inputNames(desk);
  const vary = first === undefined ? {} : { [first]: FIRST_SPREAD };
  const exercise = desk.work.scenario.exercise ?? { wording: "", vary, ask: [] };
  const work = withScenario(desk.work, { ...withLocale(desk.work), exercise });
  desk.edit(withTyped(withView(work, { tab: "exercise", charts: null }), EDITING, ""));
}

function change(desk: Desk, changes: Exercise, gesture?: string): void {
  const exercise = { ...desk.work.scenario.exercise, ...changes };
  desk.edit(withScenario(desk.work, { exercise }), gesture);
}

function discard(desk: Desk): void {
  desk.edit(withView(withScenario(desk.work, { exercise: undefined }), { tab: "" }));
}

export function exercisePanel(desk: Desk): TemplateResult {
  return html`
    <div class="card editor">
      <h2><label for="wording">Your wording</label></h2>
      <textarea
        id="wording"
        rows="4"
        maxlength="5000"
        placeholder="A shop sells {demand}. How many should it order?"
        .value=${live(desk.work.scenario.exercise?.wording ?? "")}
        @input=${(event: Event) => change(desk, { wording: textOf(event) }, "wording")}
      ></textarea>
      <fieldset class="varied">
        <legend>Inputs, and how far they vary</legend>
        ${inputNames(desk).map((name) => inputRow(desk, name))}
      </fieldset>
      ${askedFigures(desk)} ${handOut(desk)} ${seedsField(desk)}
    </div>
    ${practiceCard(desk)} ${keyTable(desk)}
  `;
}

function inputRow(desk: Desk, name: string): TemplateResult {
  const { wording = "", vary = {} } = desk.work.scenario.exercise ?? {};
  const label = named(desk.model.parameters, name)?.meaning ?? name;
  const spread = own(vary, name) ?? 0;
  const items = [...new Set([...SPREADS, spread])].map((percent) => ({
    value: String(percent),
    label: percent ? `± ${percent}%` : "Fixed",
  }));
  const mention = (): void => change(desk, { wording: `${wording}{${name}}` });
  const setSpread = (event: Event): void =>
    change(desk, { vary: withEntry(vary, name, Number(textOf(event)) || undefined) });
  return html`<div class="bar">
    <span>${label}</span>
    <button aria-label="Put ${label} in the wording" @click=${mention}>
      <code>{${name}}</code>
    </button>
    <select aria-label="${label} varies by" @change=${setSpread}>
      ${selectItems(items, String(spread))}
    </select>
  </div>`;
}

function askedFigures(desk: Desk): TemplateResult {
  const practice = practiceJob(desk).value;
  const asked = practice?.questions.map(({ name }) => name) ?? [];
  const box = (name: string, label: string): TemplateResult =>
    html`<label
      ><input
        type="checkbox"
        .checked=${live(asked.includes(name))}
        @change=${() => change(desk, { ask: toggled(asked, name) })}
      />
      ${label}</label
    >`;
  return html`<fieldset class="bar">
    <legend>Ask for</legend>
    ${practice?.askable.map(([name, label]) => box(name, label))}
  </fieldset>`;
}

function handOut(desk: Desk): TemplateResult {
  return html`<fieldset class="bar">
    <legend>Hand it out</legend>
    <button @click=${(event: Event) => share(desk, event, "link")}>Link…</button>
    <button @click=${(event: Event) => share(desk, event, "embed")}>Element…</button>
    <button @click=${() => saveScenario(forStudents(desk.work))}>File</button>
    <button @click=${() => saveOfflinePage(forStudents(desk.work))}>Offline page</button>
    <button @click=${() => discard(desk)}>Discard</button>
  </fieldset>`;
}

function seedsField(desk: Desk): TemplateResult {
  const type = (event: Event): void => desk.change({ seeds: textOf(event) }, "seeds");
  return html`<fieldset>
    <legend><label for="seeds">Student numbers, for the key</label></legend>
    <textarea
      id="seeds"
      rows="2"
      placeholder="One on each line"
      .value=${live(desk.contents.seeds)}
      @input=${type}
    ></textarea>
  </fieldset>`;
}

/** Each student's answers. */
function keyTable(desk: Desk): TemplateResult | typeof nothing {
  const seeds = desk.contents.seeds.split(/[\n,;\t]/).filter((seed) => seed.trim());
  if (seeds.length === 0) return nothing;
  const { scenario, view } = desk.work;
  const { exercise = {}, ...inputs } = withLocale(desk.work);
  const job = desk.jobs.use("key", [scenario, view.typed, seeds], async ({ later }) => [
    await later("page_answer_key", inputs, view, exercise, seeds),
  ]);
  return html`<div class="wide">${tableCards(job)}</div>`;
}
