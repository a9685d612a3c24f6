import { signal, type Signal } from '@preact/signals';

/** A signal for each member, so that a component is drawn again only for those that it reads. */
export type Signals<T> = { readonly [K in keyof Required<T>]: Signal<T[K]> };

export function signalsOf<T extends object>(values: T): Signals<T> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, signal<unknown>(value)])) as Signals<T>;
}

export function valuesOf<T extends object>(signals: Signals<T>): T {
  return Object.fromEntries(Object.entries<Signal<unknown>>(signals).map(([name, member]) => [name, member.value])) as T;
}

export function assign<T extends object>(signals: Signals<T>, changes: Partial<T>): void {
  for (const name of Object.keys(signals) as (keyof T)[]) {
    const value = changes[name];
    if (value !== undefined) signals[name].value = value;
  }
}
