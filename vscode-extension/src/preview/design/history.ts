// The editor's own undo acts only where the keyboard is, and asks before it changes several files.
// So the preview keeps its actions, and undoes one by applying the opposite edit.
import { applyChanges, areApplied, fittedToFiles, type FileChange } from './fileChanges';
import { inverseOf } from './textChanges';

export type Direction = 'undo' | 'redo';

/** What the user had in view. */
export interface Place {
  page: string | undefined;
  selection: string[];
}

export interface Step {
  changes: FileChange[];
  from: Place;
  to: Place;
}

const opposite = { undo: 'redo', redo: 'undo' } as const;

export class History {
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  record(applied: Step): void {
    this.steps.undo.push(reversed(applied));
    this.steps.redo = [];
  }

  /** Gives the step that it applied, if there was one. */
  async go(direction: Direction): Promise<Step | undefined> {
    const step = this.steps[direction].at(-1);
    if (!step) return undefined;
    const applied = { ...step, changes: await applyChanges(() => fittedToFiles(step.changes)) };
    this.markAsTaken(direction, applied);
    return applied;
  }

  /** After an undo or redo in an editor: a step that it has taken is not taken again. */
  catchUp(): void {
    for (const direction of ['undo', 'redo'] as const) {
      const step = this.steps[direction].at(-1);
      if (step && areApplied(step.changes)) {
        this.markAsTaken(direction, step);
        return;
      }
    }
  }

  private markAsTaken(direction: Direction, step: Step): void {
    this.steps[direction].pop();
    this.steps[opposite[direction]].push(reversed(step));
  }
}

function reversed({ changes, from, to }: Step): Step {
  return { changes: changes.map((change) => ({ ...inverseOf(change), file: change.file })), from: to, to: from };
}
