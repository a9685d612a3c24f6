/** A set of values whose changes can be watched by name. */
export class Store<T extends object> {
  private readonly watchers: { keys: (keyof T)[]; run: () => void }[] = [];

  constructor(private values: T) {}

  get now(): Readonly<T> {
    return this.values;
  }

  set(changes: Partial<T>): void {
    const before = this.values;
    const after = { ...before, ...changes };
    this.values = after;
    for (const { keys, run } of this.watchers) {
      if (keys.some((key) => before[key] !== after[key])) run();
    }
  }

  /** Runs now, and whenever one of the values changes. */
  watch(keys: (keyof T)[], run: () => void): void {
    this.watchers.push({ keys, run });
    run();
  }
}
