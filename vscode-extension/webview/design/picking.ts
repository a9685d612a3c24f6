// What a click or a dragged box selects. A button's parts come together, unless the user reaches for one.
import type { DesignComponent, DesignSection } from '../../src/preview/protocol';
import { componentsAt, contains, encloses, union, type Point, type Rectangle } from '../screen/geometry';

export function haveSameNames(first: string[], second: string[]): boolean {
  return first.length === second.length && first.every((name) => second.includes(name));
}

/** The component, with the other parts of its button. */
export function wholeOf(design: DesignSection, name: string): string[] {
  return design.buttons.find((button) => button.parts.includes(name))?.parts ?? [name];
}

export function componentsNamed(design: DesignSection, names: string[]): DesignComponent[] {
  const wanted = new Set(names);
  return design.components.filter(({ box }) => wanted.has(box.name));
}

export function boundsOf(design: DesignSection, names: string[]): Rectangle | undefined {
  const boxes = componentsNamed(design, names).map(({ box }) => box);
  return boxes.length > 0 ? union(boxes) : undefined;
}

/** Each button and each other component, back to front. A button stands where its first part does. */
export function wholesOf(design: DesignSection): string[][] {
  const partsByName = new Map(design.buttons.flatMap(({ parts }) => parts.map((name) => [name, parts] as const)));
  return [...new Set(design.components.map(({ box }) => partsByName.get(box.name) ?? [box.name]))];
}

/** What one click after another selects at a point: a button, each of its parts there, and then what lies beneath. */
export function selectionsAt(design: DesignSection, point: Point): string[][] {
  const visible = design.components.filter(({ hidden }) => !hidden).map(({ box }) => box);
  const under = componentsAt(visible, point).map(({ name }) => name);
  const wholes = [...new Set(under.map((name) => wholeOf(design, name)))];
  return wholes.flatMap((whole) => {
    const parts = whole.length > 1 ? under.filter((name) => whole.includes(name)) : [];
    return [whole, ...parts.map((name) => [name])];
  });
}

/** Whether a drag from a point takes the selection. A selected background must not stop the user from taking what lies on it. */
export function grabsSelection(design: DesignSection, point: Point, selected: string[]): boolean {
  const [nearest = []] = selectionsAt(design, point);
  const selectedThere = componentsNamed(design, selected).filter(({ box }) => contains(box, point));
  return nearest.some((name) => selected.includes(name)) || selectedThere.some(({ hidden }) => hidden);
}

/** The visible things that lie wholly inside an area. */
export function namesInside(design: DesignSection, area: Rectangle): string[] {
  const byName = new Map(design.components.map((component) => [component.box.name, component]));
  const isInside = (whole: string[]): boolean => {
    const visible = whole.flatMap((name) => byName.get(name) ?? []).filter(({ hidden }) => !hidden);
    return visible.length > 0 && visible.every(({ box }) => encloses(area, box));
  };
  return wholesOf(design).filter(isInside).flat();
}

/** Adds the names, or takes them out if all are there. */
export function toggled(selected: string[], names: string[]): string[] {
  if (names.every((name) => selected.includes(name))) return selected.filter((name) => !names.includes(name));
  return [...new Set([...selected, ...names])];
}
