// A small picture beside a field.
import { type PropertyValues, type TemplateResult, html } from "lit";
import type { Figure, Style } from "../../pkg/lotlab.js";
import type { Desk } from "../state/desk.js";
import { Drawing } from "./canvas.js";

class Thumbnail extends Drawing {
  /** The form makes every picture anew on each change, but few of them differ. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const isOnlyFigure = this.hasUpdated && changed.size === 1 && changed.has("figure");
    return !isOnlyFigure || JSON.stringify(changed.get("figure")) !== JSON.stringify(this.figure);
  }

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
