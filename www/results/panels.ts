// The tabs under the answer, and what each shows.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Table } from "../../pkg/lotlab.js";
import type { Tools } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import { type Findings, tableInputs } from "../state/study.js";
import { CURVES, chartCards, planePicker } from "./charts.js";
import { modelPanel } from "./model.js";
import { sensitivityPanel } from "./sensitivity.js";
import { tableCards } from "./table.js";
import { teachingTools } from "./teaching.js";
import { workingPanel } from "./working.js";

interface Tab {
  id: string;
  label: string;
  offered: (desk: Desk, found: Findings) => boolean;
  content: (desk: Desk, found: Findings) => unknown;
}

const OVERVIEW = ["stock", "other-start", "front", "membership", "lengths", ...CURVES, "parts"];

/** In milliseconds. */
const REST = 80;
const isRevealed = (_: Desk, { study }: Findings): boolean => !study.hidden;

const TABS: Tab[] = [
  { id: "", label: "Charts", offered: () => true, content: overview },
  { id: "working", label: "Working", offered: isRevealed, content: workingPanel },
  {
    id: "surface",
    label: "Surface",
    offered: (_, { charts }) => charts.includes("surface"),
    content: (desk, found) => [
      planePicker(desk, found),
      chartCards(desk, found, ["contour", "surface"]),
    ],
  },
  {
    id: "paper",
    label: "Paper vs exact",
    offered: (desk, found) => isRevealed(desk, found) && desk.model.paper !== null,
    content: paperPanel,
  },
  { id: "sensitivity", label: "Sensitivity", offered: isRevealed, content: sensitivityPanel },
  {
    id: "details",
    label: "Details",
    offered: isRevealed,
    content: (desk, found) =>
      tableCards(
        desk.jobs.use("details", tableInputs(found), ({ later }) =>
          later("page_details", found.study),
        ),
      ),
  },
  { id: "model", label: "Model", offered: () => true, content: modelPanel },
];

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
  if (!found)
    return html`${desk.problem ? html`<div class="panel">${modelPanel(desk)}</div>` : nothing}`;
  if (view.charts)
    return html`<div class="tab-bar">${tools}</div>
      <div class="panel roomy">${chartCards(desk, found, view.charts)}</div>`;
  const tabs = TABS.filter((tab) => tab.offered(desk, found));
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
      class="panel ${open?.id}-panel ${open?.id === "" ? overviewLayout(found) : ""}"
      role="tabpanel"
      aria-labelledby="tab-${open?.id}"
    >
      ${keyed(open, open?.content(desk, found))}
    </div>
  `;
}
