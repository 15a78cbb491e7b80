// One chart: its title, canvas and legend, the readout under the pointer, its data and exports.
import { type PropertyValues, type TemplateResult, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { LegendEntry, Readout, Style, Table } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import { clamp } from "../state/values.js";
import { iconButton } from "./buttons.js";
import { Drawing, cssColour } from "./canvas.js";
import { type ImageFormat, saveChart } from "./download.js";
import { item, moreMenu } from "./menu.js";
import "./table.js";

type Point = [number, number];

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** Radians of turn for each pixel dragged. */
const TURN_RATE = 0.01;
/** How far a surface may tilt, in radians, so that it is seen neither from below nor from straight above. */
const TILT = { least: -0.45, most: 0.95 };
/** The pixels that an arrow key moves, without and with Shift. */
const STRIDE = { short: 10, long: 40 };

const ENLARGE = ["enlarge", "Enlarge"] as const;
const SHRINK = ["shrink", "Shrink"] as const;

export class Chart extends Drawing {
  /** Called when the user clicks, drags or presses Enter on the chart. */
  @property({ attribute: false }) onPick?: (readout: Readout) => void;
  /** Called to enlarge the chart, or to shrink it again. */
  @property({ attribute: false }) onResize?: () => void;
  @property({ attribute: false }) isEnlarged = false;
  /** A control to show under the canvas. */
  @property({ attribute: false }) footer: unknown;

  @state() private turn: Point = [0, 0];
  @state() private pointer?: Point;
  @state() private showsData = false;

  private legend: LegendEntry[] = [];
  private data?: Table;

  protected override get look(): Style {
    return { ...super.look, turn: this.turn };
  }

  private get isSolid(): boolean {
    return this.figure?.mesh?.solid ?? false;
  }

  private get isEmpty(): boolean {
    const { figure } = this;
    return figure !== undefined && !figure.mesh && figure.series.every(({ x }) => x.length === 0);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.figure) return;
    if (changed.has("figure") || changed.has("dark")) {
      // A legend needs no points, and passing them to the wasm takes time.
      const series = this.figure.series.map((one) => ({ ...one, x: [], y: [], base: [] }));
      this.legend = call("page_legend", { ...this.figure, series }, this.look);
    }
    if (changed.has("figure") || changed.has("showsData")) {
      this.data = this.showsData ? call("page_chart_table", this.figure) : undefined;
    }
  }

  private readout(): Readout | undefined {
    return (
      this.figure && this.pointer && call("page_read_out", this.figure, this.look, this.pointer)
    );
  }

  private pick(): void {
    const readout = this.readout();
    if (readout) this.onPick?.(readout);
  }

  private turnBy([across, down]: Point): void {
    const upward = clamp(this.turn[1] + down * TURN_RATE, TILT.least, TILT.most);
    this.turn = [this.turn[0] + across * TURN_RATE, upward];
  }

  private point(event: PointerEvent): void {
    const canvas = event.currentTarget as HTMLCanvasElement;
    const last = this.pointer;
    this.pointer = [event.offsetX, event.offsetY];
    if (event.type === "pointerdown" && event.button === 0)
      canvas.setPointerCapture(event.pointerId);
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    if (!this.isSolid) this.pick();
    else if (last && event.type === "pointermove")
      this.turnBy([event.offsetX - last[0], event.offsetY - last[1]]);
  }

  private leave(event: PointerEvent): void {
    // A finger leaves as soon as it is lifted, and its readout should stay.
    if (event.pointerType !== "touch") this.pointer = undefined;
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) this.move(arrow, event.shiftKey ? STRIDE.long : STRIDE.short);
    else if (event.key === "Enter" || event.key === " ") this.pick();
    else if (event.key === "Escape" && this.pointer) this.pointer = undefined;
    else return;
    event.preventDefault();
  }

  /** Turns a surface, or moves the readout of any other chart. */
  private move([across, down]: Point, stride: number): void {
    if (this.isSolid) return this.turnBy([across * stride, down * stride]);
    const { width = 0, height = 0 } = this.look;
    const [x, y] = this.pointer ?? [width / 2, height / 2];
    this.pointer = [clamp(x + across * stride, 0, width), clamp(y + down * stride, 0, height)];
  }

  protected override render(): TemplateResult {
    const { figure } = this;
    const title = figure?.title ?? "Working…";
    return html`
      ${this.head(title)} ${this.plot(title)} ${this.footer}
      <ul class="legend">
        ${this.legend.map(legendItem)}
        ${this.isSolid ? html`<li class="hint">Drag to turn</li>` : nothing}
      </ul>
      ${figure?.caveat ? html`<p class="hint">${figure.caveat}</p>` : nothing}
      ${this.data ? html`<lot-lab-table .table=${this.data}></lot-lab-table>` : nothing}
    `;
  }

  private head(title: string): TemplateResult {
    const save = (format: ImageFormat): TemplateResult =>
      item(
        `Save as ${format.toUpperCase()}`,
        () => this.figure && saveChart(this.figure, this.turn, format),
      );
    const data = item("Show the data", () => (this.showsData = !this.showsData), {
      isOn: this.showsData,
    });
    const [picture, verb] = this.isEnlarged ? SHRINK : ENLARGE;
    return html`
      <div class="card-head">
        <h2>${title}</h2>
        ${moreMenu(`Data and exports of ${title}`, [data, save("png"), save("svg")])}
        ${iconButton(picture, `${verb} ${title}`, () => this.onResize?.())}
      </div>
    `;
  }

  private plot(title: string): TemplateResult {
    const picking = this.onPick ? ", and Enter picks one" : "";
    const keys = this.isSolid ? "Arrow keys turn it." : `Arrow keys read values${picking}.`;
    const flatClass = this.onPick ? "pickable" : "";
    return html`
      <div class="plot">
        <canvas
          class=${this.isSolid ? "turnable" : flatClass}
          tabindex="0"
          role="img"
          aria-label="${title}. ${this.figure?.summary} ${keys}"
          @pointerdown=${this.point}
          @pointermove=${this.point}
          @pointerleave=${this.leave}
          @blur=${() => (this.pointer = undefined)}
          @keydown=${this.press}
        ></canvas>
        ${this.isEmpty ? html`<p class="why-empty" aria-hidden="true">${this.figure?.summary}</p>` : nothing}
        <div aria-live="polite">${this.tooltip()}</div>
      </div>
    `;
  }

  private tooltip(): TemplateResult | typeof nothing {
    const readout = this.readout();
    if (!readout) return nothing;
    const [x, y] = readout.pixel;
    const side = x > (this.look.width ?? 0) / 2 ? "left" : "right";
    return html`
      <span class="cursor" .style=${`left: ${x}px; top: ${y}px`}></span>
      <div class="readout ${side}">${readout.lines.map((line) => html`<div>${line}</div>`)}</div>
    `;
  }
}

function legendItem(entry: LegendEntry): TemplateResult {
  const style = `color: ${cssColour(entry)}`;
  return html`<li><span class=${entry.stroke} .style=${style}></span>${entry.label}</li>`;
}

customElements.define("lot-lab-chart", Chart);

declare global {
  interface HTMLElementTagNameMap {
    "lot-lab-chart": Chart;
  }
}
