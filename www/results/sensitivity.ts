// The sensitivity tab: a tornado, a table, a sweep of one parameter, and the paper's own tables.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Figure, Table, Variation } from "../../pkg/lotlab.js";
import { options, textOf, toggle } from "../controls.js";
import { message } from "../form/text-field.js";
import type { Job, Tools } from "../solver/jobs.js";
import { attempt, call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { locale } from "../state/fields.js";
import { type Findings, tableInputs } from "../state/study.js";
import { withEntry } from "../state/work.js";
import { chartCard } from "./charts.js";
import { tableCards } from "./table.js";

const USUAL_STEPS = [-20, -10, 10, 20];
const MOST_STEPS = 20;
const KEY = "view.percents";

/** The scenario's parameters with their labels, in the form's order. */
function parameters({ model }: Desk, { study }: Findings): (readonly [string, string])[] {
  const given = Object.keys(study.scenario.params);
  const declared = model.parameters.filter(({ name }) => given.includes(name));
  const others = given.filter((name) => !declared.some((parameter) => parameter.name === name));
  return [
    ...others.map((name) => [name, name] as const),
    ...declared.map(({ name, meaning }) => [name, meaning] as const),
  ];
}

/** One call for each item, in turn, so that the work can be dropped between any two. */
async function gather<T>(
  items: T[],
  { progress }: Tools,
  ask: (item: T) => Promise<Variation | Variation[]>,
): Promise<Variation[]> {
  const rows: Variation[] = [];
  for (const [index, item] of items.entries()) {
    rows.push(...[await ask(item)].flat());
    progress((index + 1) / items.length);
  }
  return rows;
}

function part<T, U>(job: Job<T>, pick: (value: T) => U): Job<U> {
  return { ...job, value: job.value && pick(job.value) } as Job<U>;
}

export function sensitivityPanel(desk: Desk, found: Findings): TemplateResult {
  const { study } = found;
  const [{ relative, paper_table: printed }, { units }] = [desk.view, desk.form];
  const percents = desk.view.percents ?? USUAL_STEPS;
  const names = parameters(desk, found).map(([name]) => name);
  const job = desk.jobs.use<[Figure, Table[], Table[]]>(
    "sensitivity",
    [tableInputs(found), percents],
    async (tools) => {
      const rows = await gather(names, tools, (name) =>
        tools.later("page_vary", study.scenario, name, percents),
      );
      const table = async (asChanges: boolean): Promise<Table[]> => [
        await tools.later("page_sensitivity_table", study, rows, asChanges),
      ];
      return [
        await tools.later("page_tornado_chart", study, rows),
        await table(false),
        await table(true),
      ];
    },
  );
  const tables = desk.model.paper?.tables ?? [];
  const recomputed = (index: number): TemplateResult =>
    tableCards(
      desk.jobs.use("paper-table", [index, units], ({ later }) =>
        later("page_paper_table", desk.model.id, index, units),
      ),
    );
  return html`
    <div class="wide bar">
      ${stepsField(desk, percents)}
      <div class="segments" role="group" aria-label="Table shows">
        ${toggle("Values", !relative, () => desk.setView({ relative: false }))}${toggle("% changes", relative, () => desk.setView({ relative: true }))}
      </div>
      ${tables.map((label, index) => toggle(label, printed === index, () => desk.setView({ paper_table: printed === index ? null : index })))}
    </div>
    ${printed !== null && printed < tables.length ? recomputed(printed) : nothing}
    <div class="wide tornado">
      ${chartCard(
        desk,
        "tornado",
        part(job, ([figure]) => figure),
      )}
    </div>
    ${tableCards(part(job, ([, values, changes]) => (relative ? changes : values)))}
    ${sweep(desk, found)}
  `;
}

/** Reads a list such as "-20, -10, 10, 20" or "-5%; 2,5%". */
function readSteps(text: string): number[] | undefined {
  const items = text
    .replaceAll("%", "")
    .trim()
    .split(/[;\s]/.test(text.trim()) ? /[,;]?\s+|;/ : ",");
  const steps = items
    .filter((item) => item !== "")
    .map((item) => attempt("parse_value", item, locale()).value);
  const isValid =
    steps.length > 0 &&
    steps.length <= MOST_STEPS &&
    steps.every((step) => typeof step === "number");
  return isValid ? steps : undefined;
}

function stepsField(desk: Desk, percents: number[]): TemplateResult {
  const text =
    desk.view.typed[KEY] ?? percents.map((step) => call("format_value", step, locale())).join("; ");
  const problem = readSteps(text) ? undefined : `Give 1 to ${MOST_STEPS} numbers, such as -10; 10.`;
  const type = (event: Event): void => {
    const typed = withEntry(desk.view.typed, KEY, textOf(event));
    desk.setView({ typed, percents: readSteps(textOf(event)) ?? percents }, KEY);
  };
  return html`
    <label for=${KEY}>Steps (%)</label>
    <input
      id=${KEY}
      type="text"
      aria-invalid=${problem !== undefined}
      aria-describedby="${KEY}-message"
      .value=${live(text)}
      @input=${type}
    />
    ${message(KEY, problem)}
  `;
}

function sweep(desk: Desk, found: Findings): TemplateResult {
  const { study } = found;
  const choices = parameters(desk, found);
  const name =
    (choices.find(([candidate]) => candidate === desk.view.sweep) ?? choices[0])?.[0] ?? "";
  const job = desk.jobs.use("sweep", [tableInputs(found), name], async (tools) => {
    const centres = call("page_sweep_centres", study, name);
    const rows = await gather(centres, tools, (centre) =>
      tools.later("page_move_to", study.scenario, name, centre),
    );
    return tools.later("page_sweep_charts", study, name, rows);
  });
  return html`
    <div class="wide bar">
      <label for="sweep">Sweep one parameter</label>
      <select id="sweep" @change=${(event: Event) => desk.setView({ sweep: textOf(event) })}>
        ${options(choices, name)}
      </select>
    </div>
    ${(job.value ?? [undefined]).map((figure) => chartCard(desk, "sweep", { ...job, value: figure }))}
  `;
}
