// Run-time faults to plant in the examples, for measuring `itex explore`. A language model wrote them, before the search was written.
// The data is in faults/EXAMPLE.json, and plantedFaults.test.ts proves each one.
import fs from 'node:fs';
import path from 'node:path';
import { inRoot, readJson } from '../../scripts/lib/paths.js';

/** A step of a scenario. */
export type Step = Record<string, unknown>;

export interface Edit {
  file: string;
  /** Text that the file has exactly once. */
  find: string;
  /** What replaces it. `$&` stands for the text that was found, and `$0` marks the command that stops the program. */
  put: string;
}

export interface PlantedFault {
  example: string;
  name: string;
  /** What it takes to reach the fault, such as `taps`, `message` or `clock`. */
  kind: string;
  /** A part of the run-time error's message. */
  message: string;
  /** Commands that go at the top of the main file. */
  declare?: string;
  edits: Edit[];
  /** One way to the fault, not always the shortest. */
  steps: Step[];
}

/** A line of a source file in the project's folder, counted from 1. */
export interface Place {
  file: string;
  line: number;
}

interface StoredFault extends Omit<PlantedFault, 'example' | 'steps'> {
  /** A step with `times` stands for so many of it. */
  steps: (Step & { times?: number })[];
}

const dataFolder = inRoot('tests/benchmarks/faults');
const stopMarker = '$0';

export function readPlantedFaults(): PlantedFault[] {
  return fs.readdirSync(dataFolder).flatMap((file) => {
    const stored = readJson(path.join(dataFolder, file)) as StoredFault[];
    return stored.map((fault) => ({
      ...fault,
      example: path.basename(file, '.json'),
      steps: fault.steps.flatMap(({ times = 1, ...step }) => Array<Step>(times).fill(step)),
    }));
  });
}

/** Copies the example into `folder`, with its own scenarios, and plants the fault. Returns where the program will stop. */
export function plant(fault: PlantedFault, folder: string): Place {
  fs.cpSync(inRoot('examples', fault.example), folder, { recursive: true });
  if (fault.declare) declare(fault.declare, folder);
  for (const edit of fault.edits) apply(edit, folder);
  return removeStopMarker(fault, folder);
}

function declare(commands: string, folder: string) {
  const mainFiles = fs.readdirSync(folder).filter((name) => /^TU\w+\.mnu$/.test(name));
  for (const name of mainFiles) {
    const file = path.join(folder, name);
    fs.writeFileSync(file, `${commands}\n${fs.readFileSync(file, 'utf8')}`);
  }
}

function apply(edit: Edit, folder: string) {
  const file = path.join(folder, edit.file);
  const text = fs.readFileSync(file, 'utf8');
  const matches = text.split(edit.find).length - 1;
  if (matches !== 1) throw new Error(`${file} must have '${edit.find}' once, but has it ${matches} times.`);
  fs.writeFileSync(file, text.replace(edit.find, edit.put));
}

function removeStopMarker(fault: PlantedFault, folder: string): Place {
  const marked = fault.edits.find((edit) => edit.put.includes(stopMarker));
  if (!marked) throw new Error(`No edit of '${fault.name}' has ${stopMarker}.`);
  const file = path.join(folder, marked.file);
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, text.replace(stopMarker, ''));
  return { file: marked.file, line: text.slice(0, text.indexOf(stopMarker)).split('\n').length };
}
