// The <lot-lab> element: its attributes, its `result`, and the layout of its parts.
import { LitElement, type TemplateResult, html, nothing, unsafeCSS } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { Scenario, Solution, WrittenScenario } from "../pkg/lotlab.js";
import { takeChosenFile, takeDroppedFile } from "./data/files.js";
import { form } from "./form/form.js";
import { header } from "./header.js";
import { backToExercise, isPractising, practiceCard } from "./practice/student.js";
import { answerCard } from "./results/answer.js";
import { CHART_NAMES, peekChart } from "./results/charts.js";
import { panels } from "./results/panels.js";
import { teachingCards } from "./results/teaching.js";
import { start } from "./solver/wasm.js";
import { Address } from "./state/address.js";
import {
  SCENARIO_ATTRIBUTES,
  VIEW_ATTRIBUTES,
  checkNames,
  example,
  withAttribute,
  workFromAttributes,
} from "./state/attributes.js";
import { Desk } from "./state/desk.js";
import { inNumbers } from "./state/document.js";
import base from "./styles/base.css";
import data from "./styles/data.css";
import formStyles from "./styles/form.css";
import layout from "./styles/layout.css";
import practice from "./styles/practice.css";
import print from "./styles/print.css";
import results from "./styles/results.css";
import working from "./styles/working.css";

const BLOCKED =
  "LotLab cannot start, because WebAssembly is blocked or missing here. If this page has a content security policy, it must allow 'wasm-unsafe-eval'.";
const TOO_OLD =
  "LotLab cannot start in this browser. It needs Chrome or Edge 111, Firefox 121 or Safari 16.2, or a later one.";
/** The width in pixels below which the columns stack, as in layout.css. */
const NARROW = 760;

/** Even the empty module is refused where WebAssembly is blocked. */
async function whyNoStart(): Promise<string> {
  try {
    await WebAssembly.instantiate(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return TOO_OLD;
  } catch {
    return BLOCKED;
  }
}

export class LotLab extends LitElement {
  static override styles = [base, layout, formStyles, results, working, data, practice, print].map(
    unsafeCSS,
  );

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...SCENARIO_ATTRIBUTES, ...VIEW_ATTRIBUTES, "theme"];
  }

  private desk?: Desk;
  private address?: Address;
  private listening?: AbortController;
  private failure?: string;
  private isNarrow = false;
  private readonly widthWatcher = new ResizeObserver(([entry]) => {
    const isNarrow = (entry?.contentRect.width ?? NARROW) < NARROW;
    if (isNarrow !== this.isNarrow) this.requestUpdate();
    this.isNarrow = isNarrow;
  });
  private isPrinting = false;
  private announced?: Solution;
  private readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");

  /** The optimum now shown; null until there is one, and while an input is invalid. */
  get result(): Solution | null {
    return this.announced ? structuredClone(this.announced) : null;
  }

  /** The inputs now shown. Setting it is the same as setting the attribute. */
  get scenario(): Scenario | null {
    return this.desk ? structuredClone(inNumbers(this.desk.work)) : null;
  }

  set scenario(scenario: WrittenScenario | string | null) {
    if (scenario === null) this.removeAttribute("scenario");
    else
      this.setAttribute(
        "scenario",
        typeof scenario === "string" ? scenario : JSON.stringify(scenario),
      );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A host may set the property before this script has defined the element.
    const early = Object.getOwnPropertyDescriptor(this, "scenario");
    if (early && Reflect.deleteProperty(this, "scenario")) this.scenario = early.value as Scenario;

    const { signal } = (this.listening = new AbortController());
    this.darkScheme.addEventListener("change", () => this.requestUpdate(), { signal });
    addEventListener("beforeprint", () => this.setPrinting(true), { signal });
    addEventListener("afterprint", () => this.setPrinting(false), { signal });
    this.widthWatcher.observe(this);
    start().then(
      () => signal.aborted || this.open(),
      async () => {
        this.failure = await whyNoStart();
        this.requestUpdate();
      },
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
    this.widthWatcher.disconnect();
    this.address?.release();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const { desk } = this;
    if (SCENARIO_ATTRIBUTES.includes(name)) this.readAttributes();
    else if (VIEW_ATTRIBUTES.includes(name))
      desk?.tryTo(() => showChecked(desk, withAttribute(desk.work, name, value)));
    this.requestUpdate();
  }

  private open(): void {
    if (!this.desk) {
      this.desk = new Desk(this, example(null, null));
      this.readAttributes();
    }
    if (this.hasAttribute("page")) this.address = new Address(this.desk, this.desk.work);
    this.requestUpdate();
  }

  private readAttributes(): void {
    const { desk } = this;
    desk?.tryTo(() => {
      const present = VIEW_ATTRIBUTES.filter((name) => this.hasAttribute(name));
      const apply = (work: Desk["work"], name: string): Desk["work"] =>
        withAttribute(work, name, this.getAttribute(name));
      showChecked(desk, present.reduce(apply, workFromAttributes(this)));
    });
  }

  /** Paper is white, and the browser takes its picture of the page as soon as this returns. */
  private setPrinting(isPrinting: boolean): void {
    this.isPrinting = isPrinting;
    this.requestUpdate();
    this.performUpdate();
    for (const chart of this.renderRoot.querySelectorAll("lot-lab-chart")) chart.paintNow();
  }

  protected override render(): TemplateResult {
    const { desk } = this;
    if (this.failure) return html`<p class="notice" role="alert">${this.failure}</p>`;
    if (!desk) return html`<p class="loading">Loading LotLab…</p>`;
    const theme = this.getAttribute("theme");
    desk.dark =
      !this.isPrinting && (theme === "dark" || (theme !== "light" && this.darkScheme.matches));
    desk.refresh();
    const { presentation, inputs, bare } = desk.view;
    const hasPeek = this.isNarrow && !this.isPrinting && inputs?.length !== 0;
    const drop = (event: DragEvent): void => takeDroppedFile(desk, event);
    const classes = {
      app: true,
      dark: desk.dark,
      presentation,
      "no-inputs": inputs?.length === 0,
      stale: desk.problem !== undefined,
    };
    return html`
      <div class=${classMap(classes)} lang="en" @dragover=${drop} @drop=${drop}>
        <input
          type="file"
          accept=".json,.csv,.tsv,.txt,.xlsx,.xlsm"
          hidden
          @change=${(event: Event) => takeChosenFile(desk, event.target as HTMLInputElement)}
        />
        ${
          isPractising(desk.work)
            ? [desk.notice ? notice(desk) : nothing, practiceCard(desk)]
            : html` ${bare ? nothing : header(desk, this.hasAttribute("page"))}
                ${desk.notice ? notice(desk) : nothing}
                <p class="report-title">LotLab: ${desk.model.name}</p>
                <div class="columns">
                  <div class="inputs">
                    ${answerCard(desk, hasPeek ? peekChart(desk) : nothing)}
                    ${inputs?.length === 0 ? nothing : form(desk)}
                  </div>
                  <div class="results">
                    ${backToExercise(desk)} ${teachingCards(desk)} ${panels(desk)}
                  </div>
                </div>`
        }
      </div>
    `;
  }

  protected override updated(): void {
    const { desk } = this;
    if (!desk || (desk.busy && !desk.problem)) return;
    const result = desk.problem ? undefined : desk.found?.study.result;
    if (result === this.announced) return;
    this.announced = result;
    if (result)
      this.dispatchEvent(
        new CustomEvent("result", { detail: this.result, bubbles: true, composed: true }),
      );
  }
}

/** Shows the work that attributes ask for, and then refuses any name in them that matches nothing. */
function showChecked(desk: Desk, work: Desk["work"]): void {
  desk.show(work);
  checkNames(work, CHART_NAMES);
}

function notice(desk: Desk): TemplateResult {
  return html`
    <div class="notice">
      <p role="alert">${desk.notice}</p>
      <button @click=${() => desk.tryTo(() => undefined)}>Dismiss</button>
    </div>
  `;
}

customElements.define("lot-lab", LotLab);
