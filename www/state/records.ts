// Plain objects as maps that are never changed in place.

/** A record's own entry. A formula may well name a parameter `constructor`. */
export function own<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A copy of a record with one entry set, or removed if `value` is undefined. */
export function withEntry<T>(
  record: Record<string, T> | undefined,
  key: string,
  value: T | undefined,
): Record<string, T> {
  const entries = Object.entries({ ...record, [key]: value });
  return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined)) as Record<string, T>;
}

/** JSON with sorted keys, for telling whether two things are the same. */
export function canonical(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value,
  );
}

/** The names with one more, or without it if it is there. */
export function toggled(names: string[], name: string): string[] {
  return names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
}
