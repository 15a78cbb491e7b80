// The <lot-lab> element: its attributes, its properties and its `result` event.
import { LitElement, type TemplateResult, html, unsafeCSS } from "lit";
import type { Scenario, Solution, WrittenScenario } from "../pkg/lotlab.js";
import { calculator } from "./layout/calculator.js";
import { pressKey } from "./layout/keyboard.js";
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
import { withOtherWork } from "./state/contents.js";
import { Desk } from "./state/desk.js";
import { inNumbers } from "./state/document.js";
import type { Work } from "./state/work.js";
import base from "./styles/base.css";
import form from "./styles/form.css";
import guides from "./styles/guides.css";
import layout from "./styles/layout.css";
import practice from "./styles/practice.css";
import presenting from "./styles/presenting.css";
import print from "./styles/print.css";
import results from "./styles/results.css";
import spreadsheets from "./styles/spreadsheets.css";
import table from "./styles/table.css";
import working from "./styles/working.css";

const BLOCKED =
  "LotLab cannot start, because WebAssembly is blocked or missing here. If this page has a content security policy, it must allow 'wasm-unsafe-eval'.";
const TOO_OLD =
  "LotLab cannot start in this browser. It needs Chrome or Edge 111, Firefox 121 or Safari 16.4, or a later one.";
/** The width in pixels below which the columns stack, as in layout.css. */
const NARROW = 760;

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Even the empty module is refused where WebAssembly is blocked. */
async function whyNoStart(): Promise<string> {
  try {
    await WebAssembly.instantiate(EMPTY_MODULE);
    return TOO_OLD;
  } catch {
    return BLOCKED;
  }
}

export class LotLab extends LitElement {
  static override styles = [
    base,
    layout,
    form,
    results,
    table,
    working,
    spreadsheets,
    practice,
    guides,
    presenting,
    print,
  ].map(unsafeCSS);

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
    else if (typeof scenario === "string") this.setAttribute("scenario", scenario);
    else this.setAttribute("scenario", JSON.stringify(scenario));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A host may set the property before this script has defined the element.
    const early = Object.getOwnPropertyDescriptor(this, "scenario");
    if (early && Reflect.deleteProperty(this, "scenario")) this.scenario = early.value as Scenario;

    this.listening = new AbortController();
    const { signal } = this.listening;
    this.darkScheme.addEventListener("change", () => this.requestUpdate(), { signal });
    addEventListener("beforeprint", () => this.setPrinting(true), { signal });
    addEventListener("afterprint", () => this.setPrinting(false), { signal });
    this.widthWatcher.observe(this);
    start().then(
      () => {
        if (!signal.aborted) this.open(signal);
      },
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
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const { desk } = this;
    if (SCENARIO_ATTRIBUTES.includes(name)) this.readAttributes();
    else if (VIEW_ATTRIBUTES.includes(name))
      desk?.tryTo(() => showChecked(desk, withAttribute(desk.work, name, value)));
    this.requestUpdate();
  }

  private open(signal: AbortSignal): void {
    if (!this.desk) {
      this.desk = new Desk(this, example(null, null));
      this.readAttributes();
    }
    const { desk } = this;
    const isPage = this.hasAttribute("page");
    if (isPage) (this.address ??= new Address(desk)).follow(signal);
    // In another's page, only keys pressed inside the element are its own.
    const press = (event: Event): void =>
      pressKey(desk, this.renderRoot as ShadowRoot, event as KeyboardEvent);
    (isPage ? window : this).addEventListener("keydown", press, { signal });
    this.requestUpdate();
  }

  private readAttributes(): void {
    const { desk } = this;
    desk?.tryTo(() => {
      const present = VIEW_ATTRIBUTES.filter((name) => this.hasAttribute(name));
      const apply = (work: Work, name: string): Work =>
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
    const isStacked = this.isNarrow && !this.isPrinting;
    const isProjected = desk.view.presentation && !this.isPrinting;
    return calculator(desk, { isPage: this.hasAttribute("page"), isStacked, isProjected });
  }

  protected override updated(): void {
    const { desk } = this;
    if (!desk || (desk.busy && !desk.problem)) return;
    const result = desk.problem ? undefined : desk.found?.study.result;
    if (result === this.announced) return;
    this.announced = result;
    if (!result) return;
    const detail = this.result;
    this.dispatchEvent(new CustomEvent("result", { detail, bubbles: true, composed: true }));
  }
}

/**
 * Shows the work that attributes ask for, and then refuses any name in them that matches nothing.
 * What the host has set is not the user's to undo.
 */
function showChecked(desk: Desk, work: Work): void {
  desk.startFrom(withOtherWork(desk.contents, work));
  checkNames(work);
}

customElements.define("lot-lab", LotLab);
