// Made-up items, the same in every run.

/** Whole numbers from 1 to `most`, in an order with no pattern. */
export const scattered = (index, most) =>
  1 + Math.floor(((index + 1) * Math.SQRT2 * most) ** 1.1 % most);
export const list = (length, make) => Array.from({ length }, (_, index) => make(index));
export const item = (index) => ({
  demand: 50 * scattered(index, 97),
  ordering_cost: 5 + scattered(index, 61),
  holding_cost: scattered(index, 43) / 8,
});

/** A CSV file of `count` eoq rows. */
export function itemsFile(count) {
  const rows = list(count, (index) => [`part ${index}`, ...Object.values(item(index))]);
  return ["item,demand,ordering_cost,holding_cost", ...rows].join("\n");
}
