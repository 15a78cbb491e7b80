// The sensitivity tab: a tornado, a table, a sweep of one parameter, and the paper's own tables.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Figure, Table, Variation } from "../../pkg/lotlab.js";
import type { Job, Tools } from "../solver/jobs.js";
import { call } from "../solver/wasm.js";
import { named } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { spelt, viewKey } from "../state/field-keys.js";
import { BETWEEN_NUMBERS, locale, readNumbers } from "../state/fields.js";
import { type Findings, tableInputs } from "../state/study.js";
import { typedAt, withTyped } from "../state/typed.js";
import { withView } from "../state/work.js";
import { toggle } from "../widgets/buttons.js";
import { chartCard } from "../widgets/chart-card.js";
import { textOf } from "../widgets/events.js";
import { type Item, plainItem, selectItems } from "../widgets/select.js";
import { tableCards } from "../widgets/table.js";
import { message } from "../widgets/text-field.js";
import { withHistory } from "./chart-history.js";

/** In per cent. */
const USUAL_STEPS = [-20, -10, 10, 20];
const MOST_STEPS = 20;
const STEPS_KEY = viewKey("percents");

interface Sensitivity {
  tornado: Figure;
  values: Table;
  /** The same table in per cent. */
  changes: Table;
}

/** The scenario's parameters with their labels, in the form's order. */
function parameters({ model }: Desk, { study }: Findings): Item[] {
  const given = Object.keys(study.scenario.params);
  const declared = model.parameters.filter(({ name }) => given.includes(name));
  const brought = given.filter((name) => !named(declared, name));
  return [
    ...brought.map(plainItem),
    ...declared.map(({ name, meaning }) => ({ value: name, label: meaning })),
  ];
}

/** One call for each item, in turn, so that the work can be dropped between any two. */
async function gather<T>(
  items: T[],
  { progress }: Tools,
  ask: (item: T) => Promise<Variation | Variation[]>,
): Promise<Variation[]> {
  const answers: (Variation | Variation[])[] = [];
  for (const item of items) {
    answers.push(await ask(item));
    progress(answers.length / items.length);
  }
  return answers.flat();
}

function sensitivityJob(desk: Desk, found: Findings, percents: number[]): Job<Sensitivity> {
  const { study } = found;
  return desk.jobs.use("sensitivity", [tableInputs(found), percents], async (tools) => {
    const rows = await gather(parameters(desk, found), tools, ({ value: name }) =>
      tools.later("page_vary", study.scenario, name, percents),
    );
    return {
      tornado: await tools.later("page_tornado_chart", study, rows),
      values: await tools.later("page_sensitivity_table", study, rows, false),
      changes: await tools.later("page_sensitivity_table", study, rows, true),
    };
  });
}

export function sensitivityPanel(desk: Desk, found: Findings): TemplateResult {
  if (parameters(desk, found).length === 0) {
    return html`<p class="card wide prose">
      Every input is in the list, so there is no single number to change.
    </p>`;
  }
  const { relative } = desk.view;
  const percents = desk.view.percents ?? USUAL_STEPS;
  const job = sensitivityJob(desk, found, percents);
  const table = relative ? job.value?.changes : job.value?.values;
  return html`
    <div class="wide bar">
      ${stepsField(desk, percents)}
      <div class="segments" role="group" aria-label="Table shows">
        ${toggle("Values", !relative, () => desk.setView({ relative: false }))}
        ${toggle("% changes", relative, () => desk.setView({ relative: true }))}
      </div>
      ${paperTableToggles(desk)}
    </div>
    ${paperTable(desk)} ${tornado(desk, found, job)}
    ${tableCards({ ...job, value: table && [table] })} ${sweep(desk, found)}
  `;
}

/** There is none if no cost is given, since nothing then moves the objective. */
function tornado(
  desk: Desk,
  { study: { result } }: Findings,
  job: Job<Sensitivity>,
): TemplateResult | typeof nothing {
  if (result.objective === 0 && Object.keys(result.breakdown).length === 0) return nothing;
  return html`<div class="wide tornado">
    ${chartCard(desk, "tornado", { ...job, value: job.value?.tornado })}
  </div>`;
}

function paperTableToggles(desk: Desk): TemplateResult[] {
  return (desk.model.paper?.tables ?? []).map((label, index) => {
    const isOpen = desk.view.paper_table === index;
    return toggle(label, isOpen, () => desk.setView({ paper_table: isOpen ? null : index }));
  });
}

/** The table of the paper's that is open, recomputed. */
function paperTable({ model, view, form: { units }, jobs }: Desk): TemplateResult | typeof nothing {
  const index = view.paper_table;
  if (index === null || model.paper?.tables[index] === undefined) return nothing;
  return tableCards(
    jobs.use("paper-table", [index, units], ({ later }) =>
      later("page_paper_table", model.id, index, units),
    ),
  );
}

/** Reads a list such as "-20, -10, 10, 20", "-20,20" or "-5%; 2,5%". */
function readSteps(text: string): number[] | undefined {
  const separator = /[;\s]/.test(text.trim()) ? BETWEEN_NUMBERS : ",";
  const steps = readNumbers(text.replaceAll("%", "").trim().split(separator), locale());
  return steps && steps.length > 0 && steps.length <= MOST_STEPS ? steps : undefined;
}

function stepsField(desk: Desk, percents: number[]): TemplateResult {
  const id = spelt(STEPS_KEY);
  const text =
    typedAt(desk.work, STEPS_KEY) ??
    percents.map((step) => call("format_value", step, locale())).join("; ");
  const problem = readSteps(text) ? undefined : `Give 1 to ${MOST_STEPS} numbers, such as -10; 10.`;
  const type = (event: Event): void => {
    const typed = withTyped(desk.work, STEPS_KEY, textOf(event));
    desk.edit(withView(typed, { percents: readSteps(textOf(event)) ?? percents }), id);
  };
  return html`
    <label for=${id}>Steps (%)</label>
    <input
      id=${id}
      type="text"
      aria-invalid=${problem !== undefined}
      aria-describedby="${id}-message"
      .value=${live(text)}
      @input=${type}
    />
    ${message(id, problem)}
  `;
}

function sweep(desk: Desk, found: Findings): TemplateResult {
  const { study } = found;
  const items = parameters(desk, found);
  const chosen = items.find(({ value }) => value === desk.view.sweep) ?? items[0];
  const name = chosen?.value ?? "";
  const job = desk.jobs.use("sweep", [tableInputs(found), name, desk.scenes], (tools) =>
    withHistory(desk, found, "sweep", async (befores) => {
      const centres = call("page_sweep_centres", study, name);
      const rows = await gather(centres, tools, (centre) =>
        tools.later("page_move_to", study.scenario, name, centre),
      );
      return tools.later("page_sweep_charts", study, name, rows, befores);
    }),
  );
  // Until the figures come, one empty card shows the progress.
  const figures = job.value ?? [undefined];
  return html`
    <div class="wide bar">
      <label for="sweep">Sweep one parameter</label>
      <select id="sweep" @change=${(event: Event) => desk.setView({ sweep: textOf(event) })}>
        ${selectItems(items, name)}
      </select>
    </div>
    ${figures.map((figure, index) => chartCard(desk, `sweep-${index}`, { ...job, value: figure }))}
  `;
}
