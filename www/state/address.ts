// Keeps the open work in the page's address, so that bookmarks, Back and Forward work.
import { pageAddress } from "../script.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "./desk.js";
import { asDocument, opened } from "./document.js";
import { Keeper } from "./keeper.js";
import type { Work } from "./work.js";

/** Browsers limit how often history may change, so quick edits are written together. In milliseconds. */
const PAUSE = 350;

/** How a fragment of ours starts. Any other is an anchor that somebody else put there. */
const OWN_FRAGMENT = /^#v(\d|$)/;

function fragmentOf(work: Work): string {
  return call("to_link", JSON.stringify(asDocument(work)));
}

export class Address {
  private timer?: number;
  private lastWrite = -PAUSE;
  private pending?: "push" | "replace";
  /** The work to show when the address holds none. */
  private readonly first: Work;
  /** Whether the desk is being given what the address has, which so needs no writing. */
  private isReading = false;
  private readonly keeper: Keeper;

  constructor(private readonly desk: Desk) {
    this.first = desk.work;
    if (location.hash) this.read();
    desk.startFrom(desk.contents);
    this.keeper = new Keeper(desk);
    if (this.keeper.restore() && location.hash) this.rewrite();
  }

  /** Follows the desk and the address until the signal is aborted. */
  follow(signal: AbortSignal): void {
    this.keeper.follow(signal);
    addEventListener("hashchange", () => this.read(), { signal });
    addEventListener("beforeunload", () => this.write(), { signal });
    this.desk.onChange = (isNewStep): void => this.record(isNewStep);
    signal.addEventListener("abort", () => {
      clearTimeout(this.timer);
      this.desk.onChange = undefined;
    });
  }

  private rewrite(): void {
    this.pending = "replace";
    this.write();
  }

  private read(): void {
    this.pending = undefined;
    if (location.hash && !OWN_FRAGMENT.test(location.hash)) return;
    this.isReading = true;
    const isShown = this.desk.tryTo(() => {
      this.desk.open(location.hash ? opened(call("open_link", location.hash)) : this.first);
    });
    this.isReading = false;
    if (!isShown) this.rewrite();
  }

  private record(isNewStep: boolean): void {
    if (this.isReading) return;
    if (isNewStep) this.pending = "push";
    this.pending ??= "replace";
    clearTimeout(this.timer);
    const wait = this.lastWrite + PAUSE - performance.now();
    if (isNewStep || (wait <= 0 && !this.desk.dragging)) this.write();
    else this.timer = setTimeout(() => this.write(), Math.max(wait, 0));
  }

  private write(): void {
    if (!this.pending) return;
    // In a frame, new entries would fill the history of the page around it.
    const method = this.pending === "push" && window.top === window ? "pushState" : "replaceState";
    this.pending = undefined;
    this.lastWrite = performance.now();
    try {
      history[method](null, "", `${pageAddress()}#${fragmentOf(this.desk.work)}`);
    } catch {
      // A sandbox may forbid this, and the state may be too long. "Copy link" says which.
    }
  }
}
