// Hands a text, a table or a chart to the browser as a file to save.
import type { Figure, Table } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import { locale } from "../state/fields.js";

const IMAGE = { width: 900, height: 560, captioned: true };
/** Pixels of a PNG for each of those, so that it is sharp in print. */
const PNG_DENSITY = 2;
const LONGEST_NAME = 60;
/** How long the browser has to start the download, in milliseconds. */
const LINK_LIFE = 60_000;

export type ImageFormat = "png" | "svg";

function save(title: string, extension: string, content: Blob): void {
  const plain = title.normalize("NFKD").toLowerCase();
  const words = plain.match(/[a-z0-9]+/g) ?? ["lotlab"];
  const link = document.createElement("a");
  link.download = `${words.join("-").slice(0, LONGEST_NAME)}.${extension}`;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE);
}

const MEDIA_TYPES = {
  csv: "text/csv",
  html: "text/html",
  js: "text/javascript",
  json: "application/json",
  svg: "image/svg+xml",
};

export function saveText(title: string, extension: keyof typeof MEDIA_TYPES, text: string): void {
  save(title, extension, new Blob([text], { type: MEDIA_TYPES[extension] }));
}

export function saveCsv(title: string, text: string): void {
  saveText(title, "csv", text);
}

export function saveTable(table: Table): void {
  saveCsv(table.title, call("page_csv", table, locale()));
}

export function saveChart(figure: Figure, turn: [number, number], format: ImageFormat): void {
  const style = { ...IMAGE, turn };
  if (format === "svg") return saveText(figure.title, format, call("page_svg", figure, style));
  const canvas = document.createElement("canvas");
  canvas.width = PNG_DENSITY * IMAGE.width;
  canvas.height = PNG_DENSITY * IMAGE.height;
  call("page_draw", canvas, figure, style);
  canvas.toBlob((image) => image && save(figure.title, format, image));
}
