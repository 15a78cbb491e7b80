// What a handler needs of its event.

export function textOf(event: Event): string {
  return (event.target as HTMLInputElement | HTMLSelectElement).value;
}

export function pastedText(event: ClipboardEvent): string {
  return event.clipboardData?.getData("text") ?? "";
}

/** The root of the calculator in which the event took place. */
export function rootOf(event: Event): ShadowRoot {
  return (event.target as Element).getRootNode() as ShadowRoot;
}

/** Moves the focus to a field that is about to appear. */
export function focusField(event: Event, id: string): void {
  const root = rootOf(event);
  requestAnimationFrame(() => {
    const field = root.getElementById(id);
    if (field instanceof HTMLInputElement) field.select();
    field?.focus();
  });
}
