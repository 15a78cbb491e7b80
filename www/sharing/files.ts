// The work, and the calculator itself, as files to keep or hand out.
import page from "../../index.html";
import { scriptText } from "../script.js";
import { asDocument } from "../state/document.js";
import type { Work } from "../state/work.js";
import { saveText } from "../widgets/download.js";

/** The file is pure ASCII, so that no editor's choice of code page can harm it. */
export function saveScenario(work: Work): void {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(asDocument(work), null, 2).replace(/[\u007f-\uffff]/g, escaped);
  saveText(`lotlab ${work.scenario.model}`, "json", `${json}\n`);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One HTML file that holds the whole calculator, and opens on this work. */
export function offlinePage(work: Work): string {
  const scenario = escapeHtml(JSON.stringify(asDocument(work)));
  const [before = "", after = ""] = page
    .replace("'self'", "'unsafe-inline'")
    .split(/<script src=.*?>/);
  const opening = before.replace("<lot-lab page", () => `<lot-lab page scenario="${scenario}"`);
  return `${opening}<script>${scriptText()}${after}`;
}

export function saveScript(): void {
  saveText("lotlab embed", "js", scriptText());
}

export function saveOfflinePage(work: Work): void {
  saveText("lotlab", "html", offlinePage(work));
}
