// Everything that leaves the page as a file.
import type { Figure, Table } from "../../pkg/lotlab.js";
import page from "../../index.html";
import { scriptText } from "../script.js";
import { call } from "../solver/wasm.js";
import { locale } from "../state/fields.js";
import { asDocument } from "../state/document.js";
import type { Work } from "../state/work.js";

const IMAGE = { width: 900, height: 560, captioned: true };

function save(title: string, extension: string, content: Blob): void {
  const link = document.createElement("a");
  const words = title
    .normalize("NFKD")
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ["lotlab"];
  link.download = `${words.join("-").slice(0, 60)}.${extension}`;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveCsv(title: string, text: string): void {
  save(title, "csv", new Blob([text], { type: "text/csv" }));
}

export function saveTable(table: Table): void {
  saveCsv(table.title, call("page_csv", table, locale()));
}

export function saveChart(figure: Figure, turn: [number, number], format: "png" | "svg"): void {
  const style = { ...IMAGE, turn };
  if (format === "svg") {
    return save(
      figure.title,
      format,
      new Blob([call("page_svg", figure, style)], { type: "image/svg+xml" }),
    );
  }
  const canvas = Object.assign(document.createElement("canvas"), {
    width: 2 * IMAGE.width,
    height: 2 * IMAGE.height,
  });
  call("page_draw", canvas, figure, style);
  canvas.toBlob((image) => image && save(figure.title, format, image));
}

/** The file is pure ASCII, so that no editor's choice of code page can harm it. */
export function saveScenario(work: Work): void {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(asDocument(work), null, 2).replace(/[\u007f-\uffff]/g, escaped);
  save(
    `lotlab ${work.scenario.model}`,
    "json",
    new Blob([`${json}\n`], { type: "application/json" }),
  );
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
  return `${before.replace("<lot-lab page", () => `<lot-lab page scenario="${scenario}"`)}<script>${scriptText()}${after}`;
}

export function saveScript(): void {
  save("lotlab embed", "js", new Blob([scriptText()], { type: "text/javascript" }));
}

export function saveOfflinePage(work: Work): void {
  save("lotlab", "html", new Blob([offlinePage(work)], { type: "text/html" }));
}
