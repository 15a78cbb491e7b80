// The menus for bringing data in, and for keeping and sharing work.
import { type TemplateResult, html, nothing } from "lit";
import { saveTemplate } from "../spreadsheets/table.js";
import { startExercise } from "../practice/teacher.js";
import { share } from "../sharing/dialog.js";
import { saveOfflinePage, saveScenario } from "../sharing/files.js";
import { askForFile } from "../spreadsheets/files.js";
import type { Desk } from "../state/desk.js";

function close(event: Event): void {
  const menu = event.currentTarget as HTMLDetailsElement;
  if (event instanceof KeyboardEvent && event.key !== "Escape") return;
  if (event instanceof FocusEvent && menu.contains(event.relatedTarget as Node | null)) return;
  if (event instanceof KeyboardEvent) menu.querySelector("summary")?.focus();
  menu.open = false;
}

function item(label: string, action: (event: Event) => void): TemplateResult {
  const choose = (event: Event): void => {
    const menu = (event.target as Element).closest("details");
    menu?.querySelector("summary")?.focus();
    menu?.removeAttribute("open");
    action(event);
  };
  // Safari gives a clicked button no focus, which would close the menu before the click lands.
  return html`<button @mousedown=${(event: Event) => event.preventDefault()} @click=${choose}>
    ${label}
  </button>`;
}

function menu(label: string, items: unknown[]): TemplateResult {
  return html`<details class="menu" @keydown=${close} @focusout=${close}>
    <summary>${label}</summary>
    <div>${items}</div>
  </details>`;
}

export function dataMenu(desk: Desk): TemplateResult {
  return menu("Data", [
    item("Table of items…", () => desk.setView({ tab: "table", charts: null })),
    item("Demand from sales…", () => desk.setView({ tab: "sales", charts: null })),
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
