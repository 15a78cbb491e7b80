// A model's price list: tiers of a least quantity and a price.
import type { FieldKey, TierPart } from "../../pkg/lotlab.js";
import { attempt } from "../solver/wasm.js";
import { viewKey } from "./field-keys.js";
import { formOf } from "./fields.js";
import { rowsOf, withRows } from "./lists.js";
import { withAllTyped, withTyped, withoutTyped } from "./typed.js";
import { tidy, toDigits } from "./values.js";
import { type Work, withScenario } from "./work.js";

/** The field that takes a whole list, as a supplier prints it. */
export const PRINTED_LIST = viewKey("price_list");

// A new tier is a plausible next step: half as many units again, for 3% less.
const QUANTITY_STEP = 1.5;
const PRICE_STEP = 0.97;
const PRICE_DIGITS = 3;
/** Where the tier after one from zero starts. */
const FIRST_BREAK = 100;

type Tier = [quantity: number, price: number];

export function tierKey(row: number, part: TierPart): FieldKey {
  return { place: "tier", row, part };
}

function tierAfter(last: Tier | undefined): Tier {
  if (!last) return [0, 1];
  const [quantity, price] = last;
  return [
    tidy(quantity * QUANTITY_STEP) || FIRST_BREAK,
    toDigits(price * PRICE_STEP, PRICE_DIGITS),
  ];
}

export function withNewTier(work: Work, option: string): Work {
  const tiers = rowsOf(work, option) as Tier[];
  return withRows(work, option, [...tiers, tierAfter(tiers.at(-1))]);
}

/** Replaces the tiers with a list as printed. Gives nothing for a text that is no such list. */
export function withPrintedList(work: Work, option: string, text: string): Work | undefined {
  const rows = attempt("page_split_price_list", text).value;
  if (!rows) return undefined;
  const texts = rows.flatMap(([quantity, price], row) => [
    { key: tierKey(row, "Quantity"), text: quantity },
    { key: tierKey(row, "Price"), text: price },
  ]);
  const cleared = withoutTyped(
    withTyped(work, PRINTED_LIST, undefined),
    (key) => key.place === "tier",
  );
  const zeros = rows.map((): Tier => [0, 0]);
  const typed = withAllTyped(withRows(cleared, option, zeros), texts);
  return withScenario(typed, { options: formOf(typed).scenario.options });
}
