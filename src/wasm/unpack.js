// The other half of src/tables/packed.rs. The build appends it to the package's glue.

export function unpackTable({ table, names, like, keys }, numbers) {
  if (names.length === 0) return table;
  const { model, method, goal, per_unit_time } = like;
  let at = 0;
  // A copy of a finished object is made much faster than one that grows key by key.
  const [policy, breakdown, quantities] = [like.policy, like.breakdown, like.quantities].map(
    (part, index) => () => {
      const filled = { ...part };
      for (const key of keys[index]) filled[key] = numbers[at++];
      return filled;
    },
  );
  const plain = names.map((name) => ({
    name,
    line: numbers[at++],
    result: {
      model,
      method,
      goal,
      per_unit_time,
      objective: numbers[at++],
      order_quantity: numbers[at++],
      policy: policy(),
      breakdown: breakdown(),
      quantities: quantities(),
      warnings: [],
    },
  }));
  const inOrder = (one, other) => one.line - other.line;
  return { ...table, rows: table.rows.length > 0 ? plain.concat(table.rows).sort(inOrder) : plain };
}
