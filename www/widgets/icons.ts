// The small pictures on buttons, as strokes on a grid of 16 by 16.
import { type TemplateResult, html } from "lit";

const STROKES = {
  undo: "M5.5 2.5 2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H7",
  redo: "M10.5 2.5 14 6l-3.5 3.5M14 6H6a3.75 3.75 0 0 0 0 7.5h3",
  enlarge: "M9.5 2.5h4v4m0-4-4 4m-3 7h-4v-4m0 4 4-4",
  shrink: "M13.5 6.5h-4v-4m0 4L14 2M2.5 9.5h4v4m0-4L2 14",
  more: "M2.6 8a.4.4 0 1 0 0-.01M7.6 8a.4.4 0 1 0 0-.01M12.6 8a.4.4 0 1 0 0-.01",
};

export type Icon = keyof typeof STROKES;

export function icon(name: Icon): TemplateResult {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${STROKES[name]} /></svg>`;
}
