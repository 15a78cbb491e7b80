// A slider with one thumb for each number of a value.
import { LitElement, type TemplateResult, html } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { ValidRange } from "../../pkg/lotlab.js";
import { ANY_NUMBER, clamp } from "../state/values.js";
import { textOf } from "./events.js";
import { type Track, isAtAnEnd, trackFor } from "./track.js";

/** What screen readers hear after the label, by the number of thumbs. */
const THUMB_NAMES: Record<number, string[]> = {
  1: [""],
  2: [", low end", ", high end"],
  3: [", lowest", ", most likely", ", highest"],
  4: [", lowest", ", likely from", ", likely to", ", highest"],
};

class Slider extends LitElement {
  @property({ attribute: false }) numbers: number[] = [];
  @property({ attribute: false }) range: ValidRange = ANY_NUMBER;
  @property({ attribute: false }) typical = 1;
  @property({ attribute: false }) label = "";
  @property({ attribute: false }) disabled = false;
  @property({ attribute: false }) onSlide?: (numbers: number[]) => void;

  private track: Track = { min: 0, max: 1, step: 0.01 };
  /** The properties that the track is for. Any others were typed, loaded or undone. */
  private trackIsFor = "";
  /** The numbers that a thumb has just been moved to. The track holds still under the hand. */
  private slidTo?: string;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(): void {
    const shown = JSON.stringify([this.label, this.numbers, this.range, this.typical]);
    if (shown === this.trackIsFor) return;
    if (this.numbers.join() !== this.slidTo) this.fitTrack();
    this.trackIsFor = shown;
    this.slidTo = undefined;
  }

  private fitTrack(): void {
    this.track = trackFor(this.numbers, this.typical, this.range);
  }

  /** A thumb that is let go at an end gets room to go on, once its last move has come back. */
  private async letGo(): Promise<void> {
    await new Promise(requestAnimationFrame);
    if (!this.numbers.some((number) => isAtAnEnd(number, this.track))) return;
    this.fitTrack();
    this.requestUpdate();
  }

  /** A thumb pushes its neighbours along, so that the numbers stay in order. */
  private slide(moved: number, to: number): void {
    const numbers = this.numbers.map((number, index) => {
      if (index === moved) return to;
      return index < moved ? Math.min(number, to) : Math.max(number, to);
    });
    this.slidTo = numbers.join();
    this.onSlide?.(numbers);
  }

  protected override render(): TemplateResult {
    const { min, max, step } = this.track;
    const share = (number = min): number => clamp((number - min) / (max - min), 0, 1);
    const from = this.numbers.length > 1 ? share(this.numbers[0]) : 0;
    const names = THUMB_NAMES[this.numbers.length];
    // Set as a property, since a strict content security policy forbids style attributes.
    return html`
      <span class="track" .style=${`--from: ${from}; --to: ${share(this.numbers.at(-1))}`}></span>
      ${this.numbers.map(
        (number, index) => html`
          <input
            type="range"
            class=${this.numbers.length > 1 ? "shared" : ""}
            aria-label="${this.label}${names?.[index]} slider"
            aria-valuetext=${number}
            min=${min}
            max=${max}
            step=${step}
            ?disabled=${this.disabled}
            .value=${live(String(number))}
            @input=${(event: Event) => this.slide(index, Number(textOf(event)))}
            @change=${() => this.letGo()}
          />
        `,
      )}
    `;
  }
}

customElements.define("lot-lab-slider", Slider);
