// Which field a text belongs to. Saved work, `Form.fields` and the fields' ids hold a key in its
// saved spelling, which only the wasm knows. This file asks it, once for each key.
import type { FieldKey } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";

/** By the key's JSON. */
const spellings = new Map<string, string>();
/** By the spelling. One that names no field has null. */
const keys = new Map<string, FieldKey | null>();

export function spelt(key: FieldKey): string {
  const json = JSON.stringify(key);
  const spelling = spellings.get(json) ?? call("page_spell_key", key);
  spellings.set(json, spelling);
  return spelling;
}

export function readKeys(given: string[]): (FieldKey | undefined)[] {
  const unread = given.filter((spelling) => !keys.has(spelling));
  if (unread.length > 0) {
    const read = call("page_read_keys", unread);
    unread.forEach((spelling, index) => keys.set(spelling, read[index] ?? null));
  }
  return given.map((spelling) => keys.get(spelling) ?? undefined);
}

export function parameterKey(name: string): FieldKey {
  return { place: "parameter", name };
}

export function trialKey(name: string): FieldKey {
  return { place: "trial", name };
}

export function viewKey(name: string): FieldKey {
  return { place: "view", name };
}
