import type { TextRange } from '../preview/protocol';

type Position = TextRange['start'];

interface Edit {
  range: TextRange;
  text: string;
}

/** Where the text of a range is after an edit. What is typed just before or after it stays outside it. */
export function movedRange(range: TextRange, edit: Edit): TextRange {
  if (!isBefore(edit.range.start, range.end)) return range;
  return { start: moved(range.start, edit), end: moved(range.end, edit) };
}

function moved(position: Position, { range: { start, end }, text }: Edit): Position {
  if (isBefore(position, start)) return position;
  if (isBefore(position, end)) return start;

  const lines = text.split('\n');
  const line = position.line + start.line + lines.length - 1 - end.line;
  if (position.line > end.line) return { line, character: position.character };
  const lastLineStart = lines.length === 1 ? start.character : 0;
  return { line, character: lastLineStart + (lines.at(-1)?.length ?? 0) + position.character - end.character };
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}
