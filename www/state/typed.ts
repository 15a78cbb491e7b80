// The texts that the user has typed and the work keeps, each under its field's key.
import type { FieldKey } from "../../pkg/lotlab.js";
import { readKeys, spelt } from "./field-keys.js";
import { own, withEntry } from "./records.js";
import { type Work, withView } from "./work.js";

export interface Typed {
  key: FieldKey;
  text: string;
}

export function typedAt({ view }: Work, key: FieldKey): string | undefined {
  return own(view.typed, spelt(key));
}

/** Whether a field has a text, even an empty one. */
export function hasTyped(work: Work, key: FieldKey): boolean {
  return typedAt(work, key) !== undefined;
}

export function typedKeys({ view }: Work): FieldKey[] {
  return readKeys(Object.keys(view.typed)).filter((key) => key !== undefined);
}

/** Keeps a text without reading it, or forgets it if `text` is undefined. */
export function withTyped(work: Work, key: FieldKey, text: string | undefined): Work {
  return withView(work, { typed: withEntry(work.view.typed, spelt(key), text) });
}

export function withAllTyped(work: Work, texts: Typed[]): Work {
  const added = Object.fromEntries(texts.map(({ key, text }) => [spelt(key), text]));
  return withView(work, { typed: { ...work.view.typed, ...added } });
}

/** Moves each text to the key that `move` gives, or drops it. A text of no known field stays. */
export function withTypedMoved(work: Work, move: (key: FieldKey) => FieldKey | undefined): Work {
  const keys = readKeys(Object.keys(work.view.typed));
  const entries = Object.entries(work.view.typed).flatMap(([spelling, text], index) => {
    const key = keys[index];
    const moved = key && move(key);
    if (moved === key) return [[spelling, text]];
    return moved ? [[spelt(moved), text]] : [];
  });
  return withView(work, { typed: Object.fromEntries(entries) });
}

export function withoutTyped(work: Work, isDropped: (key: FieldKey) => boolean): Work {
  return withTypedMoved(work, (key) => (isDropped(key) ? undefined : key));
}
