import * as vscode from 'vscode';
import type { TextRange } from '../preview/protocol';
import { toRange } from '../preview/sources';

interface Counted {
  range: TextRange;
  hits: number;
}

/** What one scenario reached in one source file. */
export interface SourceCoverage {
  uri: string;
  commands: (Counted & { branches: (Counted & { label: string })[] })[];
  functions: (Counted & { name: string })[];
}

const detailsOf = new WeakMap<vscode.FileCoverage, vscode.FileCoverageDetail[]>();

export function loadDetailedCoverage(_run: vscode.TestRun, file: vscode.FileCoverage): Promise<vscode.FileCoverageDetail[]> {
  return Promise.resolve(detailsOf.get(file) ?? []);
}

/** Adds up the scenarios of one test run, since VS Code keeps only the last coverage that it is given for a file. */
export class RunCoverage {
  private readonly byFile = new Map<string, SourceCoverage>();

  add(sources: SourceCoverage[] = []): void {
    for (const source of sources) {
      const earlier = this.byFile.get(source.uri);
      // Counts from before an edit would mark the wrong places.
      if (earlier && placesOf(earlier) === placesOf(source)) addHits(source, earlier);
      this.byFile.set(source.uri, source);
    }
  }

  reportTo(testRun: vscode.TestRun): void {
    for (const source of this.byFile.values()) {
      const details = [...source.commands.map(statementOf), ...source.functions.map(declarationOf)];
      const file = vscode.FileCoverage.fromDetails(vscode.Uri.parse(source.uri), details);
      // The editor marks only statements, so each function's name is given as one too. The totals leave these out.
      const names = source.functions.map(({ hits, range }) => new vscode.StatementCoverage(hits, toRange(range)));
      detailsOf.set(file, [...details, ...names]);
      testRun.addCoverage(file);
    }
  }
}

function pointsOf({ commands, functions }: SourceCoverage): Counted[] {
  return [...commands, ...commands.flatMap((command) => command.branches), ...functions];
}

function placesOf(source: SourceCoverage): string {
  return JSON.stringify(pointsOf(source).map((point) => point.range));
}

function addHits(sum: SourceCoverage, other: SourceCoverage): void {
  const otherPoints = pointsOf(other);
  for (const [index, point] of pointsOf(sum).entries()) point.hits += otherPoints[index]?.hits ?? 0;
}

function statementOf(command: SourceCoverage['commands'][number]): vscode.StatementCoverage {
  const branches = command.branches.map(({ hits, range, label }) => new vscode.BranchCoverage(hits, toRange(range), label));
  return new vscode.StatementCoverage(command.hits, toRange(command.range), branches);
}

function declarationOf({ name, hits, range }: SourceCoverage['functions'][number]): vscode.DeclarationCoverage {
  return new vscode.DeclarationCoverage(name, hits, toRange(range));
}
