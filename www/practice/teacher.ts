// The Exercise tab, where a teacher turns the open scenario into an exercise.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Exercise, Table } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import { tableCards } from "../results/table.js";
import { saveOfflinePage, saveScenario } from "../sharing/download.js";
import { share } from "../sharing/menu.js";
import type { Desk } from "../state/desk.js";
import { isInUse, withLocale } from "../state/fields.js";
import { own, withEntry } from "../state/work.js";
import { EDITING, forStudents, practiceCard, practiceJob } from "./student.js";

const SPREADS = [0, 5, 10, 20, 30, 50];

/** With any that is set to vary but is gone, so that it can be fixed again. */
function inputsOf({ model, form, work }: Desk): [name: string, label: string][] {
  const names = new Set([
    ...model.parameters.map(({ name }) => name),
    ...Object.keys(form.scenario.params),
  ]);
  const label = (name: string): string =>
    model.parameters.find((one) => one.name === name)?.meaning ?? name;
  const used = [...names].filter((name) => isInUse(work, `params.${name}`));
  const varied = Object.keys(work.scenario.exercise?.vary ?? {});
  return [...new Set([...used, ...varied])].map((name) => [name, label(name)]);
}

/** The locale is fixed, so that the figures are the same for every student. */
export function startExercise(desk: Desk): void {
  const { scenario, view } = desk.work;
  const vary = Object.fromEntries(
    inputsOf(desk)
      .slice(0, 1)
      .map(([name]) => [name, 30]),
  );
  const exercise = scenario.exercise ?? { wording: "", vary, ask: [] };
  desk.edit({
    scenario: { ...withLocale(desk.work), exercise },
    view: { ...view, tab: "exercise", charts: null, typed: { ...view.typed, [EDITING]: "" } },
  });
}

export function exercisePanel(desk: Desk): TemplateResult {
  const { scenario, view } = desk.work;
  const { wording = "", vary = {} } = scenario.exercise ?? {};
  const change = (changes: Exercise | undefined, gesture?: string): void =>
    desk.edit(
      {
        scenario: { ...scenario, exercise: changes && { ...scenario.exercise, ...changes } },
        view: changes ? view : { ...view, tab: "" },
      },
      gesture,
    );
  const practice = practiceJob(desk).value;
  const asked = practice?.questions.map(({ name }) => name) ?? [];
  const input = ([name, label]: [string, string]): TemplateResult => {
    const spread = own(vary, name) ?? 0;
    const choices = [...new Set([...SPREADS, spread])].map(
      (one) => [String(one), one ? `± ${one}%` : "Fixed"] as const,
    );
    return html`<div class="bar">
      <span>${label}</span>
      <button
        aria-label="Put ${label} in the wording"
        @click=${() => change({ wording: `${wording}{${name}}` })}
      >
        <code>{${name}}</code>
      </button>
      <select
        aria-label="${label} varies by"
        @change=${(event: Event) => change({ vary: withEntry(vary, name, Number(textOf(event)) || undefined) })}
      >
        ${options(choices, String(spread))}
      </select>
    </div>`;
  };
  const figure = ([name, label]: [string, string]): TemplateResult => {
    const toggled = asked.includes(name)
      ? asked.filter((other) => other !== name)
      : [...asked, name];
    return html`<label
      ><input
        type="checkbox"
        .checked=${live(asked.includes(name))}
        @change=${() => change({ ask: toggled })}
      />
      ${label}</label
    >`;
  };
  const seeds = desk.seeds.split(/[\n,;\t]/).filter((seed) => seed.trim());
  const { exercise = {}, ...inputs } = withLocale(desk.work);
  const key =
    seeds.length > 0 &&
    desk.jobs.use<Table[]>("key", [scenario, view.typed, seeds], async ({ later }) => [
      await later("page_answer_key", inputs, view, exercise, seeds),
    ]);
  const setSeeds = (event: Event): void => {
    desk.seeds = textOf(event);
    desk.redraw();
  };
  return html`
    <div class="card editor">
      <h2><label for="wording">Your wording</label></h2>
      <textarea
        id="wording"
        rows="4"
        maxlength="5000"
        placeholder="A shop sells {demand}. How many should it order?"
        .value=${live(wording)}
        @input=${(event: Event) => change({ wording: textOf(event) }, "wording")}
      ></textarea>
      <fieldset class="varied">
        <legend>Inputs, and how far they vary</legend>
        ${inputsOf(desk).map(input)}
      </fieldset>
      <fieldset class="bar">
        <legend>Ask for</legend>
        ${practice?.askable.map(figure)}
      </fieldset>
      <fieldset class="bar">
        <legend>Hand it out</legend>
        <button @click=${(event: Event) => share(desk, event, "link")}>Link…</button>
        <button @click=${(event: Event) => share(desk, event, "embed")}>Element…</button>
        <button @click=${() => saveScenario(forStudents(desk.work))}>File</button>
        <button @click=${() => saveOfflinePage(forStudents(desk.work))}>Offline page</button>
        <button @click=${() => change(undefined)}>Discard</button>
      </fieldset>
      <fieldset>
        <legend><label for="seeds">Student numbers, for the key</label></legend>
        <textarea
          id="seeds"
          rows="2"
          placeholder="One on each line"
          .value=${live(desk.seeds)}
          @input=${setSeeds}
        ></textarea>
      </fieldset>
    </div>
    ${practiceCard(desk)} ${key ? html`<div class="wide">${tableCards(key)}</div>` : nothing}
  `;
}
