// The HTML that puts a saved view on a course page.
import { escapeHtml } from "./files.js";

/** What the calculator needs to be allowed in a frame. */
export const SANDBOX = "allow-scripts allow-downloads allow-modals";

/** The element and its script, in pure ASCII, since the course page may have any encoding. */
export function elementSnippet(script: string, json: string): string {
  const attribute = json.replace(
    /[&<>'\u007f-\u{10ffff}]/gu,
    (sign) => `&#${sign.codePointAt(0)};`,
  );
  return `<script src="${escapeHtml(script)}"></script>\n<lot-lab scenario='${attribute}'></lot-lab>`;
}

/** With no link to point at, the frame holds the element itself. */
export function frameSnippet(link?: string, element?: string): string | undefined {
  const source = link ? `src="${escapeHtml(link)}"` : element && `srcdoc="${escapeHtml(element)}"`;
  return (
    source &&
    `<iframe ${source} title="LotLab" width="100%" height="720" sandbox="${SANDBOX}" allow="clipboard-write"></iframe>`
  );
}
