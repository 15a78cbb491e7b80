// The menus for bringing data in, and for keeping and sharing work.
import { type TemplateResult, html, nothing } from "lit";
import { saveTemplate } from "../spreadsheets/table.js";
import { startExercise } from "../practice/teacher.js";
import { share } from "../sharing/dialog.js";
import { saveOfflinePage, saveScenario } from "../sharing/files.js";
import { askForFile } from "../spreadsheets/files.js";
import type { Desk } from "../state/desk.js";
import { item, menu } from "../widgets/menu.js";

export function dataMenu(desk: Desk): TemplateResult {
  return menu("Data", [
    item("Table of items…", () => desk.lookAt({ tab: "table", charts: null })),
    item("Demand from sales…", () => desk.lookAt({ tab: "sales", charts: null })),
    item("Save a table template", () => saveTemplate(desk)),
  ]);
}

export function sharingMenu(desk: Desk, mayOpen: boolean): TemplateResult {
  return html`
    ${menu("Share", [
      item("Copy link…", (event) => share(desk, event, "link")),
      item("Embed…", (event) => share(desk, event, "embed")),
      mayOpen ? item("Make an exercise…", () => startExercise(desk)) : nothing,
      item("Save scenario", () => saveScenario(desk.work)),
      mayOpen ? item("Open scenario…", askForFile) : nothing,
      item("Download for offline use", () => saveOfflinePage(desk.work)),
      item("Print", () => print()),
    ])}
    <lot-lab-share></lot-lab-share>
  `;
}
