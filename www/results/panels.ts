// The tabs under the answer, and what each shows.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Table } from "../../pkg/lotlab.js";
import { salesPanel } from "../data/sales.js";
import { tablePanel } from "../data/table.js";
import { exercisePanel } from "../practice/teacher.js";
import type { Tools } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import { type Findings, tableInputs } from "../state/study.js";
import { CURVES, PICTURES, chartCards, planePicker } from "./charts.js";
import { modelPanel } from "./model.js";
import { sensitivityPanel } from "./sensitivity.js";
import { tableCards } from "./table.js";
import { teachingTools } from "./teaching.js";
import { workingPanel } from "./working.js";

interface Tab {
  id: string;
  label: string;
  /** What it shows, or nothing if it is not offered now. */
  content: (desk: Desk) => (() => unknown) | undefined;
}

type Panel = (desk: Desk, found: Findings) => unknown;

const OVERVIEW = [
  "stock",
  ...PICTURES,
  "other-start",
  "front",
  "membership",
  "lengths",
  ...CURVES,
  "parts",
];

/** In milliseconds. */
const REST = 80;
const isRevealed = (_: Desk, { study }: Findings): boolean => !study.hidden;

/** A tab that shows findings, where it `applies` to them. */
function ofFindings(id: string, label: string, panel: Panel, applies: Panel = () => true): Tab {
  const content: Tab["content"] = (desk) => {
    const { found } = desk;
    return found && applies(desk, found) ? (): unknown => panel(desk, found) : undefined;
  };
  return { id, label, content };
}

/** A tab that needs no findings, and is there while it is open or `isInUse`. */
function onRequest(
  id: string,
  label: string,
  panel: (desk: Desk) => unknown,
  isInUse: (desk: Desk) => unknown,
): Tab {
  return {
    id,
    label,
    content: (desk) =>
      desk.view.tab === id || isInUse(desk) ? (): unknown => panel(desk) : undefined,
  };
}

const TABS: Tab[] = [
  ofFindings("", "Charts", overview),
  ofFindings("working", "Working", workingPanel, isRevealed),
  ofFindings("surface", "Surface", surfacePanel, (_, { charts }) => charts.includes("surface")),
  ofFindings(
    "paper",
    "Paper vs exact",
    paperPanel,
    (desk, found) => isRevealed(desk, found) && desk.model.paper,
  ),
  ofFindings("sensitivity", "Sensitivity", sensitivityPanel, isRevealed),
  ofFindings("details", "Details", detailsPanel, isRevealed),
  onRequest("model", "Model", modelPanel, () => true),
  onRequest("table", "Table", tablePanel, (desk) => desk.sheet),
  onRequest("sales", "Sales", salesPanel, ({ sales }) => sales.text || sales.file),
  {
    id: "exercise",
    label: "Exercise",
    content: (desk) => desk.work.scenario.exercise && ((): unknown => exercisePanel(desk)),
  },
];

function surfacePanel(desk: Desk, found: Findings): unknown {
  return [planePicker(desk, found), chartCards(desk, found, ["contour", "surface"])];
}

function detailsPanel(desk: Desk, found: Findings): unknown {
  return tableCards(
    desk.jobs.use("details", tableInputs(found), ({ later }) => later("page_details", found.study)),
  );
}

function overviewLayout({ charts }: Findings): string {
  const count = charts.filter((name) => OVERVIEW.includes(name)).length;
  return count <= 2 ? "roomy" : count === 3 ? "three" : "";
}

function overview(desk: Desk, found: Findings): TemplateResult {
  const { study } = found;
  const alternatives = async ({ later }: Tools): Promise<Table[]> => {
    // During a drag each frame goes to the charts, and the tables wait for the hand to rest.
    if (desk.dragging) await new Promise((resolve) => setTimeout(resolve, REST));
    return later("page_alternatives", study);
  };
  return html`
    ${chartCards(desk, found, OVERVIEW)}
    ${study.hidden ? nothing : tableCards(desk.jobs.use("alternatives", tableInputs(found), alternatives))}
  `;
}

function paperPanel(desk: Desk, found: Findings): TemplateResult {
  const { paper, examples } = desk.model;
  const job = desk.jobs.use("comparison", tableInputs(found), async ({ later }) => [
    await later("page_comparison", found.study),
  ]);
  const printed = examples.filter(
    ({ id }) => paper?.examples.includes(id) && desk.view.locked.length === 0,
  );
  return html`
    <div class="wide bar">
      <p>${paper?.authors}, <cite>${paper?.title}</cite>.</p>
      ${printed.map(({ label, scenario }) => html`<button @click=${() => desk.load(scenario)}>Load ${label}</button>`)}
    </div>
    <div class="wide">${tableCards(job)}</div>
    ${chartCards(desk, found, ["methods", "second-methods"])}
  `;
}

/** Arrow keys move between tabs, as the ARIA pattern has it. */
function moveFocus(event: KeyboardEvent): void {
  const tabs = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  const at = tabs.indexOf(event.target as HTMLButtonElement);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  tabs.at(to)?.focus();
  tabs.at(to)?.click();
}

export function panels(desk: Desk): TemplateResult {
  const { found, view } = desk;
  const tools = view.bare ? nothing : teachingTools(desk);
  if (!found && (!desk.problem || view.charts)) return html``;
  if (found && view.charts)
    return html`<div class="tab-bar">${tools}</div>
      <div class="panel roomy">${chartCards(desk, found, view.charts)}</div>`;
  const tabs = TABS.filter((tab) => tab.content(desk));
  const open = tabs.find(({ id }) => id === view.tab) ?? tabs[0];
  const button = (tab: Tab): TemplateResult => html`
    <button
      id="tab-${tab.id}"
      role="tab"
      aria-selected=${tab === open}
      aria-controls="panel"
      tabindex=${tab === open ? 0 : -1}
      @click=${() => desk.setView({ tab: tab.id }, "tab")}
    >
      ${tab.label}
    </button>
  `;
  return html`
    <div class="tab-bar">
      <div role="tablist" aria-label="Results" @keydown=${moveFocus}>${tabs.map(button)}</div>
      ${tools}
    </div>
    <div
      id="panel"
      class="panel ${open?.id}-panel ${found && open?.id === "" ? overviewLayout(found) : ""}"
      role="tabpanel"
      aria-labelledby="tab-${open?.id}"
    >
      ${keyed(open, open?.content(desk)?.())}
    </div>
  `;
}
