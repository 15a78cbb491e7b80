// The Details tab: every figure of the result, in tables.
import type { TemplateResult } from "lit";
import type { Desk } from "../state/desk.js";
import { type Findings, tableInputs } from "../state/study.js";
import { tableCards } from "../widgets/table.js";

export function detailsPanel(desk: Desk, found: Findings): TemplateResult {
  return tableCards(
    desk.jobs.use("details", tableInputs(found), ({ later }) => later("page_details", found.study)),
  );
}
