/** Replaces the characters from `start` up to `end`. */
export interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** A text, and replacements in it that are in order and do not overlap. */
export interface TextChange {
  original: string;
  replacements: Replacement[];
}

export function resultOf({ original, replacements }: TextChange): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of replacements) {
    result += original.slice(copied, start) + text;
    copied = end;
  }
  return result + original.slice(copied);
}

/** The change that leads from the result back to the original. */
export function inverseOf(change: TextChange): TextChange {
  const replacements: Replacement[] = [];
  let growth = 0;
  for (const { start, end, text } of change.replacements) {
    replacements.push({ start: start + growth, end: start + growth + text.length, text: change.original.slice(start, end) });
    growth += text.length - (end - start);
  }
  return { original: resultOf(change), replacements };
}

/** The same change for a text that was edited since. There is none if a replacement touches or lies between those edits. */
export function carriedOver(change: TextChange, current: string): TextChange | undefined {
  if (current === change.original) return change;
  const edited = differingPart(change.original, current);
  if (change.replacements.some(({ start, end }) => start <= edited.end && end >= edited.start)) return undefined;

  const growth = current.length - change.original.length;
  const shifted = (replacement: Replacement): Replacement =>
    replacement.start < edited.start ? replacement : { ...replacement, start: replacement.start + growth, end: replacement.end + growth };
  return { original: current, replacements: change.replacements.map(shifted) };
}

/** Where text repeats, an edit could have been at several places. The part covers all of them. */
function differingPart(original: string, current: string): { start: number; end: number } {
  const shorter = Math.min(original.length, current.length);
  let sameAtStart = 0;
  while (sameAtStart < shorter && original[sameAtStart] === current[sameAtStart]) sameAtStart++;
  let sameAtEnd = 0;
  while (sameAtEnd < shorter && original.at(-1 - sameAtEnd) === current.at(-1 - sameAtEnd)) sameAtEnd++;

  const overlap = Math.max(0, sameAtStart + sameAtEnd - shorter);
  return { start: sameAtStart - overlap, end: original.length - sameAtEnd + overlap };
}
