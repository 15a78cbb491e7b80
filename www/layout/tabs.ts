// The tabs beside the inputs: which are offered, and which is open.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { tablePanel } from "../spreadsheets/table.js";
import { exercisePanel } from "../practice/teacher.js";
import { chartCards } from "../results/charts.js";
import { detailsPanel } from "../results/details.js";
import { modelPanel } from "../results/model.js";
import { overviewLayout, overviewPanel } from "../results/overview.js";
import { paperPanel } from "../results/paper.js";
import { sensitivityPanel } from "../results/sensitivity.js";
import { surfacePanel } from "../results/surface.js";
import { teachingTools } from "../results/teaching.js";
import { workingPanel } from "../results/working.js";
import { salesPanel } from "../spreadsheets/sales.js";
import type { Desk } from "../state/desk.js";
import type { Findings } from "../state/study.js";

interface Tab {
  id: string;
  label: string;
  isOffered: (desk: Desk) => boolean;
  panel: (desk: Desk) => unknown;
}

function withFindings(panel: (desk: Desk, found: Findings) => unknown): Tab["panel"] {
  return (desk) => desk.found && panel(desk, desk.found);
}

function isRevealed({ found }: Desk): boolean {
  return found !== undefined && !found.study.hidden;
}

const OVERVIEW: Tab = {
  id: "",
  label: "Charts",
  isOffered: ({ found }) => found !== undefined,
  panel: withFindings(overviewPanel),
};

const TABS: Tab[] = [
  OVERVIEW,
  { id: "working", label: "Working", isOffered: isRevealed, panel: withFindings(workingPanel) },
  {
    id: "surface",
    label: "Surface",
    isOffered: ({ found }) => found?.charts.includes("surface") ?? false,
    panel: withFindings(surfacePanel),
  },
  {
    id: "paper",
    label: "Paper vs exact",
    isOffered: (desk) => isRevealed(desk) && desk.model.paper !== null,
    panel: withFindings(paperPanel),
  },
  {
    id: "sensitivity",
    label: "Sensitivity",
    isOffered: isRevealed,
    panel: withFindings(sensitivityPanel),
  },
  { id: "details", label: "Details", isOffered: isRevealed, panel: withFindings(detailsPanel) },
  { id: "model", label: "Model", isOffered: () => true, panel: modelPanel },
  {
    id: "table",
    label: "Table",
    isOffered: ({ view, contents }) => view.tab === "table" || contents.sheet !== undefined,
    panel: tablePanel,
  },
  {
    id: "sales",
    label: "Sales",
    isOffered: ({ view, contents: { sales } }) =>
      view.tab === "sales" || Boolean(sales.text || sales.file),
    panel: salesPanel,
  },
  {
    id: "exercise",
    label: "Exercise",
    isOffered: ({ work }) => Boolean(work.scenario.exercise),
    panel: exercisePanel,
  },
];

export function offeredTabs(desk: Desk): Tab[] {
  return TABS.filter((tab) => tab.isOffered(desk));
}

/** The tab that the view names, or else the first. There is none before the first outcome. */
export function openTab(desk: Desk): Tab | undefined {
  if (!desk.found && !desk.problem) return undefined;
  const tabs = offeredTabs(desk);
  return tabs.find(({ id }) => id === desk.view.tab) ?? tabs[0];
}

export function tabContent(desk: Desk, open: Tab | undefined): unknown {
  return keyed(open, open?.panel(desk));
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

function tabButton(desk: Desk, { id, label }: Tab, isOpen: boolean): TemplateResult {
  return html`
    <button
      id="tab-${id}"
      role="tab"
      aria-selected=${isOpen}
      aria-controls="panel"
      tabindex=${isOpen ? 0 : -1}
      @click=${() => desk.lookAt({ tab: id })}
    >
      ${label}
    </button>
  `;
}

/** The tabs and the open one's panel, or in their place the charts that a teacher has listed. */
export function tabsAndPanel(desk: Desk): TemplateResult {
  const { found, view } = desk;
  const tools = view.bare ? nothing : teachingTools(desk);
  if (!found && (!desk.problem || view.charts)) return html``;
  if (found && view.charts) {
    return html`<div class="tab-bar">${tools}</div>
      <div class="panel roomy">${chartCards(desk, found, view.charts)}</div>`;
  }
  const open = openTab(desk);
  const buttons = offeredTabs(desk).map((tab) => tabButton(desk, tab, tab === open));
  return html`
    <div class="tab-bar">
      <div role="tablist" aria-label="Results" @keydown=${moveFocus}>${buttons}</div>
      ${tools}
    </div>
    <div
      id="panel"
      class="panel ${open?.id}-panel ${found && open === OVERVIEW ? overviewLayout(found) : ""}"
      role="tabpanel"
      aria-labelledby="tab-${open?.id}"
    >
      ${tabContent(desk, open)}
    </div>
  `;
}
