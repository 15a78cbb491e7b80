// Keeps a desk's contents when its page is left, and brings them back when the page returns.
import { pageAddress } from "../script.js";
import { type Contents, withOtherWork } from "./contents.js";
import type { Desk } from "./desk.js";
import { forget, keep, restore } from "./kept.js";

/** Frames may share one page and one storage, so each goes by the whole address that it opened. */
function storageKey(): string {
  return `lotlab ${window.top === window ? pageAddress() : location.href}`;
}

function arrival(): NavigationTimingType | undefined {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return visit?.type;
}

/** A sandbox or the user's settings may forbid even a look at the storage. */
function ifAllowed<T>(use: (store: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export class Keeper {
  private readonly key = storageKey();
  /** What the page's address and attributes give. It needs no keeping, and they may change. */
  private readonly untouched: Contents;

  constructor(private readonly desk: Desk) {
    this.untouched = desk.contents;
  }

  /**
   * Gives whether there was anything to restore. After Back or Forward, the address says which work
   * to open. After a reload the kept work is newer: a long list may not fit in the address, and
   * Firefox reloads one that can be some edits old.
   */
  restore(): boolean {
    const { desk } = this;
    const isReload = arrival() === "reload";
    if (!isReload && arrival() !== "back_forward") return false;
    const restored = ifAllowed((store) => restore(store, this.key));
    if (!restored) return false;
    const { contents, lost } = restored;
    desk.startFrom(isReload ? contents : withOtherWork(contents, desk.work));
    if (lost[0]) desk.notify(`“${lost[0]}” was too large for the browser to keep. Open it again.`);
    return true;
  }

  follow(signal: AbortSignal): void {
    // A phone may drop a hidden tab without another word.
    document.addEventListener("visibilitychange", () => document.hidden && this.save(), { signal });
    addEventListener("pagehide", () => this.save(), { signal });
  }

  private save(): void {
    const { contents } = this.desk;
    ifAllowed((store) => {
      if (contents === this.untouched) forget(store, this.key);
      else keep(store, this.key, contents);
    });
  }
}
