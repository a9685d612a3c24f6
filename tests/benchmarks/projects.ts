// Generates the benchmark's inputs: iTex projects, and CSS with as many lines.
import fs from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/lib/paths.js';

export interface Position {
  line: number;
  character: number;
}

export interface Input {
  folder: string;
  /** The file that the editor opens. */
  file: string;
  text: string;
  /** Inside a name in the middle of the file: a letter typed here makes a mistake, and completion and hover have something to say. */
  word: Position;
  /** Where a letter makes no mistake: in iTex, inside a text on the page that is shown. */
  label: Position;
}

export interface Shape {
  lines: number;
  split?: boolean;
  /** An undefined name on every tenth line. */
  mistakes?: boolean;
}

const unitLines = 50;
const unitsPerFile = 10;

/** One screen of a product: styles, variables, functions, and a page of texts and keys. */
function unit(n: number, units: number, mistakes: boolean): string[] {
  const value = mistakes ? `valeu${n}` : `value${n}`;
  const rows = [0, 1, 2, 3, 4, 5].map((row) => `  POSN(400, ${120 + 30 * row}); TEXT(row${n}_${row}, "Row ${row}", stText${n});`);
  return [
    `// Screen ${n}`,
    ...[`STYLE(stPage${n}, Page)`, '{', '  back = \\\\102030;', '}'],
    ...[`STYLE(stText${n}, Text)`, '{', '  font = Ascii16;', '  col = white;', '  maxLen = 32;', '  curRel = CC;', '}'],
    ...[`STYLE(stBox${n}, Draw)`, '{', '  type = box;', '  back = navy;', '}'],
    ...[`VAR(value${n}, 0, U16);`, `VAR(title${n}, "Screen ${n}", TXT);`, ''],
    ...[`FUNC(step${n})`, '{', `  CALC(value${n}, ${value}, 1, "+");`, `  IF(${value} > 9999 ? [LOAD(value${n}, 0);]);`],
    ...[`  LOAD(RS2, "V=", %H04%${value}, "\\\\0D");`, `  TEXT(shown${n}, value${n});;`, '}'],
    ...[`FUNC(clear${n})`, '{', `  LOAD(${value}, 0);`, `  TEXT(shown${n}, ${value});;`, '}', ''],
    ...[`PAGE(page${n}, stPage${n})`, '{', `  POSN(400, 40); DRAW(bar${n}, 780, 60, stBox${n});`],
    `  TEXT(head${n}, title${n}, stText${n});`,
    `  POSN(400, 90); TEXT(shown${n}, value${n}, stText${n});`,
    ...rows,
    `  POSN(100, 400); KEY(keyStep${n}, step${n}, 120, 80, TOUCH);`,
    `  POSN(400, 400); KEY(keyClear${n}, clear${n}, 120, 80, TOUCH);`,
    `  POSN(700, 400); KEY(keyNext${n}, [SHOW(page${(n + 1) % units});], 120, 80, TOUCH);`,
    ...['}', '', n === units - 1 ? 'SHOW(page0);' : ''],
  ];
}

/** The centre of the key that counts up, on every page. */
export const stepKey = { x: 100, y: 400 };

export function positionOf(lines: string[], from: number, text: string, offset: number): Position {
  const line = lines.findIndex((candidate, index) => index >= from && candidate.includes(text));
  return { line, character: (lines[line]?.indexOf(text) ?? 0) + offset };
}

export function write(folder: string, name: string, lines: string[]) {
  const [file, text] = [path.join(folder, name), lines.join('\n')];
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, text);
  return { folder, file, text };
}

export function itexProject(folder: string, { lines, split = false, mistakes = false }: Shape): Input {
  const count = lines / unitLines;
  const units = Array.from({ length: count }, (_, n) => unit(n, count, mistakes));
  if (units[0]?.length !== unitLines) throw new Error(`A unit has ${units[0]?.length ?? 0} lines, not ${unitLines}.`);

  const size = split ? unitsPerFile : count;
  const files = Array.from({ length: Math.ceil(count / size) }, (_, i) => units.slice(i * size, (i + 1) * size).flat());
  const written = files.map((file, i) => write(folder, split ? `part${i}.mnu` : 'TU800A.mnu', file));
  if (split) {
    const includes = files.map((_, i) => `INC("SDHC/part${i}.mnu");`);
    write(folder, 'TU800A.mnu', includes);
  }

  const [first, firstLines] = [written[0], files[0]];
  if (!first || !firstLines) throw new Error('The project is empty.');
  return { ...first, word: positionOf(firstLines, firstLines.length / 2, '", stText', 6), label: positionOf(firstLines, 0, '"Row 0', 2) };
}

/** A copy of the example, with its file of pages open. */
export function thermostat(folder: string): Input {
  fs.cpSync(inRoot('examples/thermostat'), folder, { recursive: true });
  const file = path.join(folder, 'pages.mnu');
  const text = fs.readFileSync(file, 'utf8');
  const lines = text.split('\n');
  return { folder, file, text, word: positionOf(lines, 0, 'stClock', 3), label: positionOf(lines, 0, 'Living room', 2) };
}

export function styleSheet(folder: string, lineCount: number): Input {
  const rule = (n: number) => [
    `.screen-${n} > .row:hover {`,
    ...['  color: #ffffff;', '  background-color: #102030;', '  font-size: 16px;', `  margin: 0 ${n % 40}px;`],
    ...['  border: 1px solid navy;', '  text-align: center;', '  display: flex;', '}', ''],
  ];
  const lines = Array.from({ length: lineCount / 10 }, (_, n) => rule(n)).flat();
  const word = positionOf(lines, lines.length / 2, 'text-align', 3);
  return { ...write(folder, 'screens.css', lines), word, label: { line: 0, character: 2 } };
}
