// The Charts tab: the main charts, and tables of the alternatives to the optimum.
import { type TemplateResult, html, nothing } from "lit";
import type { Table } from "../../pkg/lotlab.js";
import type { Job } from "../solver/jobs.js";
import { chartKind } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { type Findings, tableInputs } from "../state/study.js";
import { tableCards } from "../widgets/table.js";
import { chartCards } from "./charts.js";

/** How long a dragging hand must rest before the tables follow, in milliseconds. */
const REST = 80;

/** The charts that the study has, the most telling first. */
export function overviewCharts({ charts }: Findings): string[] {
  return charts.filter((name) => chartKind(name)?.is_in_overview);
}

/** The class that lays out this many charts. */
export function overviewLayout(found: Findings): string {
  const count = overviewCharts(found).length;
  if (count <= 2) return "roomy";
  return count === 3 ? "three" : "";
}

function alternatives(desk: Desk, found: Findings): Job<Table[]> {
  return desk.jobs.use("alternatives", tableInputs(found), async ({ later }) => {
    // During a drag each frame goes to the charts.
    if (desk.dragging) await new Promise((resolve) => setTimeout(resolve, REST));
    return later("page_alternatives", found.study);
  });
}

export function overviewPanel(desk: Desk, found: Findings): TemplateResult {
  return html`
    ${chartCards(desk, found, overviewCharts(found))}
    ${found.study.hidden ? nothing : tableCards(alternatives(desk, found))}
  `;
}
