// Keeps the whole state in the page's address, so that Reload, Back and Forward work.
import { call } from "../solver/wasm.js";
import type { Desk } from "./desk.js";
import { asDocument, opened } from "./document.js";
import type { Work } from "./work.js";

/** Browsers limit how often history may change, so quick edits are written together. */
const PAUSE = 350;

export function fragmentOf(work: Work): string {
  return call("to_link", JSON.stringify(asDocument(work)));
}

const UNWRITTEN = "lotlab-unwritten";

/**
 * Firefox reloads the address that it had when Reload was pressed, without what is written while
 * the page unloads. So the last edits also wait in the tab's storage, beside that older address.
 */
function unwrittenAddress(change?: [older: string, newer: string]): string | undefined {
  try {
    const [older, newer] = JSON.parse(sessionStorage.getItem(UNWRITTEN) ?? "[]") as string[];
    if (change) sessionStorage.setItem(UNWRITTEN, JSON.stringify(change));
    else sessionStorage.removeItem(UNWRITTEN);
    return older === location.href ? newer : undefined;
  } catch {
    return undefined;
  }
}

export class Address {
  private readonly listening = new AbortController();
  private gesture?: string;
  private timer?: number;
  private lastWrite = -PAUSE;
  private pending?: "push" | "replace";

  /** `first` is the work to show when the address holds none. */
  constructor(
    private readonly desk: Desk,
    private readonly first: Work,
  ) {
    const { signal } = this.listening;
    addEventListener("hashchange", () => this.read(), { signal });
    addEventListener("beforeunload", () => this.leave(), { signal });
    desk.onEdit = (gesture): void => this.record(gesture);
    const newer = unwrittenAddress();
    if (newer) history.replaceState(null, "", newer);
    if (location.hash) this.read();
  }

  release(): void {
    this.listening.abort();
    clearTimeout(this.timer);
    this.desk.onEdit = undefined;
  }

  private leave(): void {
    const older = location.href;
    this.write();
    if (location.href !== older) unwrittenAddress([older, location.href]);
  }

  private read(): void {
    this.pending = this.gesture = undefined;
    // Any other fragment is an anchor that somebody else put there.
    if (location.hash && !/^#v(\d|$)/.test(location.hash)) return;
    const shown = this.desk.tryTo(() => {
      this.desk.show(location.hash ? opened(call("open_link", location.hash)) : this.first);
    });
    if (!shown) {
      this.pending = "replace";
      this.write();
    }
  }

  private record(gesture: string | undefined): void {
    const continues = gesture !== undefined && gesture === this.gesture;
    if (!continues) this.pending = "push";
    this.pending ??= "replace";
    this.gesture = gesture;
    clearTimeout(this.timer);
    const wait = this.lastWrite + PAUSE - performance.now();
    if (!continues || (wait <= 0 && !this.desk.dragging)) this.write();
    else this.timer = setTimeout(() => this.write(), Math.max(wait, 0));
  }

  private write(): void {
    if (!this.pending) return;
    // In a frame, new entries would fill the history of the page around it.
    const method = this.pending === "push" && window.top === window ? "pushState" : "replaceState";
    this.pending = undefined;
    this.lastWrite = performance.now();
    try {
      history[method](null, "", `${location.href.split("#")[0]}#${fragmentOf(this.desk.work)}`);
    } catch {
      // A sandbox may forbid this, and the state may be too long. "Copy link" says which.
    }
  }
}
