export function px(value: number): string {
  return `${value}px`;
}

/** A `class` attribute, from the names whose condition holds. */
export function classes(always: string, conditional: Record<string, boolean>): string {
  return [always, ...Object.keys(conditional).filter((name) => conditional[name])].join(' ');
}
