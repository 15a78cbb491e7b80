// A small picture beside a field.
import { type TemplateResult, html } from "lit";
import type { Figure, Style } from "../../pkg/lotlab.js";
import type { Desk } from "../state/desk.js";
import { Drawing } from "./canvas.js";

class Thumbnail extends Drawing {
  protected override get look(): Style {
    return { ...super.look, thumbnail: true };
  }

  protected override render(): TemplateResult {
    return html`<canvas role="img" aria-label=${this.figure?.summary ?? ""}></canvas>`;
  }
}

customElements.define("lot-lab-thumbnail", Thumbnail);

export function thumbnail(desk: Desk, figure: Figure): TemplateResult {
  return html`<lot-lab-thumbnail .figure=${figure} .dark=${desk.dark}></lot-lab-thumbnail>`;
}
