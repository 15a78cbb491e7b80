// Keeps the whole state in the page's address, so that Reload, Back and Forward work.
import { call } from "../solver/wasm.js";
import type { Desk } from "./desk.js";
import { asDocument, opened } from "./document.js";
import type { Work } from "./work.js";

/** Browsers limit how often history may change, so quick edits are written together. In milliseconds. */
const PAUSE = 350;

function fragmentOf(work: Work): string {
  return call("to_link", JSON.stringify(asDocument(work)));
}

function withoutFragment(address: string): string | undefined {
  return address.split("#")[0];
}

/** How a fragment of ours starts. Any other is an anchor that somebody else put there. */
const OWN_FRAGMENT = /^#v(\d|$)/;
const LAST_ADDRESS = "lotlab-last-address";

/**
 * Firefox reloads the address that its own window last heard of, which can be some edits old. So
 * the address at leaving also waits in the tab's storage.
 */
function addressBeforeReload(leaving?: string): string | null {
  try {
    if (leaving) sessionStorage.setItem(LAST_ADDRESS, leaving);
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return visit?.type === "reload" ? sessionStorage.getItem(LAST_ADDRESS) : null;
  } catch {
    return null;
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
    const newer = addressBeforeReload();
    if (newer && withoutFragment(newer) === withoutFragment(location.href)) {
      history.replaceState(null, "", newer);
    }
    if (location.hash) this.read();
  }

  release(): void {
    this.listening.abort();
    clearTimeout(this.timer);
    this.desk.onEdit = undefined;
  }

  private leave(): void {
    this.write();
    addressBeforeReload(location.href);
  }

  private read(): void {
    this.pending = undefined;
    this.gesture = undefined;
    if (location.hash && !OWN_FRAGMENT.test(location.hash)) return;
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
      history[method](null, "", `${withoutFragment(location.href)}#${fragmentOf(this.desk.work)}`);
    } catch {
      // A sandbox may forbid this, and the state may be too long. "Copy link" says which.
    }
  }
}
