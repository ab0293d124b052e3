export function fieldElement(field: string): HTMLElement | null {
  return document.querySelector(`[data-field="${CSS.escape(field)}"]`);
}

/** Puts the focus on a field's picker. For controls that vanish when they are used, and would drop it. */
export function focusField(field: string): void {
  fieldElement(field)?.querySelector<HTMLElement>("[data-picker]")?.focus();
}
