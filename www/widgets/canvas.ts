// What charts and thumbnails share: a canvas that stays sharp at any size and pixel density.
import { LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import type { Figure, LegendEntry, Style } from "../../pkg/lotlab.js";
import { afterFirstPaint } from "../solver/first-paint.js";
import { attempt } from "../solver/wasm.js";

export abstract class Drawing extends LitElement {
  @property({ attribute: false }) figure?: Figure;
  @property({ attribute: false }) dark = false;
  @property({ attribute: false }) large = false;

  private size = { width: 0, height: 0 };
  private readonly sizeWatcher = new ResizeObserver(([entry]) => {
    if (!entry) return;
    this.size = { width: entry.contentRect.width, height: entry.contentRect.height };
    void afterFirstPaint().then(() => this.paint());
  });

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected get look(): Style {
    return { ...this.size, dark: this.dark, large: this.large };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.firstUpdated();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizeWatcher.disconnect();
  }

  protected override firstUpdated(): void {
    const canvas = this.querySelector("canvas");
    if (!canvas) return;
    try {
      // This box also changes when the window moves to a screen of another density.
      this.sizeWatcher.observe(canvas, { box: "device-pixel-content-box" });
    } catch {
      this.sizeWatcher.observe(canvas);
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (!["figure", "dark", "large", "turn"].some((name) => changed.has(name))) return;
    // Drawing text forces a layout. Waiting for the other charts' updates lets them share one.
    queueMicrotask(() => this.paint());
  }

  /** Applies pending changes without waiting. */
  paintNow(): void {
    this.performUpdate();
    this.paint();
  }

  private paint(): void {
    const canvas = this.querySelector("canvas");
    if (!canvas || !this.figure || this.size.width === 0) return;
    const width = Math.round(this.size.width * devicePixelRatio);
    const height = Math.round(this.size.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    attempt("page_draw", canvas, this.figure, this.look);
  }
}

export function cssColour({ colour }: LegendEntry): string {
  return `rgb(${colour.join(" ")})`;
}
