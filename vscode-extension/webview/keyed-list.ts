export interface Row<T> {
  element: Element;
  update(item: T): void;
}

/** Keeps a parent's children in step with a list. Elements are reused, so focus and half-typed values survive live updates. */
export class KeyedList<T> {
  private rows = new Map<string, Row<T>>();

  constructor(
    private readonly parent: Element,
    private readonly keyOf: (item: T) => string,
    private readonly create: (item: T) => Row<T>,
  ) {}

  show(items: readonly T[]): void {
    const next = new Map<string, Row<T>>();
    for (const item of items) {
      const key = this.keyOf(item);
      const row = next.get(key) ?? this.rows.get(key) ?? this.create(item);
      row.update(item);
      next.set(key, row);
    }
    for (const [key, row] of this.rows) if (!next.has(key)) row.element.remove();
    let expected = this.parent.firstElementChild;
    for (const { element } of next.values()) {
      if (element === expected) expected = element.nextElementSibling;
      else this.parent.insertBefore(element, expected);
    }
    this.rows = next;
  }
}
