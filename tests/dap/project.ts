import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { it } from 'node:test';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { releaseExecutable } from '../../scripts/lib/paths.js';
import { hangGuard } from '../editors/harness/until.js';
import { Client } from './client.js';

/** Each tap on `add` counts, adds the count to a total, and sends the total. `wreck` reads past the end of an array. */
const source = String.raw`STYLE(plain, Page) { back = black; }
STYLE(label, Text) { curRel = TL; }
VAR(count, 0, U8);
VAR(total, 0, U16);
VAR(slot, 0, U8);
VAR(level, 2.5, FLT2);
VAR(name, "pump", TXT);
VAR(readings, 7, U8, 200);
VAR(aim > "total", PTR);
FUNC(fnSum)
{
    CALC(aim, aim, count, "+");
    LOAD(RS2, "T=", total, "\\0D");
}
FUNC(fnAdd)
{
    CALC(count, count, 1, "+");
    RUN(fnSum);
    LOAD(slot, count); TEXT(shown, count);;
}
FUNC(fnWreck)
{
    LOAD(slot, 250);
    LOAD(name, "wrecked");
    LOAD(count, readings.slot);
}

PAGE(home, plain)
{
    POSN(10, 10); TEXT(shown, count, label);
    POSN(100, 200); KEY(add, fnAdd, 40, 40, TOUCH);
    POSN(200, 200); KEY(wreck, fnWreck, 40, 40, TOUCH);
}
SHOW(home);
`;

export const threeTaps = [{ tap: 'add' }, { tap: 'add' }, { tap: 'add' }];

/** Where a text first stands in the program. Both numbers start at 1. */
export function placeOf(text: string): { line: number; column: number } {
  assert.ok(source.includes(text), text);
  const lines = source.slice(0, source.indexOf(text)).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** The program in a new folder, whose name needs escapes in a URI, and a debugger that has been told nothing yet. */
export class Project {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'itex é #'));
  readonly program = this.write('TU480A.mnu', source);
  readonly client = new Client(spawn(process.env.ITEX_EXE ?? releaseExecutable, ['dap'], { timeout: hangGuard }));

  write(name: string, text: string): string {
    const file = path.join(this.folder, name);
    fs.writeFileSync(file, text);
    return file;
  }

  /** Goes as far as the point where a client sets its breakpoints. With no steps, there is no scenario. */
  async launch(steps?: object[], options: object = {}): Promise<void> {
    const scenario = steps && this.write('steps.itextest.json', JSON.stringify({ steps }, null, 1));
    await this.client.launch({ program: this.program, scenario, ...options });
    await this.client.nextEvent('initialized');
  }

  async setBreakpoints(...breakpoints: DebugProtocol.SourceBreakpoint[]): Promise<DebugProtocol.Breakpoint[]> {
    return (await this.client.setBreakpointsRequest({ source: { path: this.program }, breakpoints })).body.breakpoints;
  }

  /** Plays steps until a breakpoint on a command stops them. */
  async runTo(command: string, options: Partial<DebugProtocol.SourceBreakpoint> = {}, steps: object[] = threeTaps): Promise<void> {
    await this.launch(steps);
    await this.setBreakpoints({ ...placeOf(command), ...options });
    await this.client.configurationDoneRequest();
    await this.client.stopsAt('breakpoint', placeOf(command));
  }
}

/** Declares a test with a project and a debugger of its own. */
export function test(title: string, body: (client: Client, project: Project) => Promise<void>): void {
  it(title, async () => {
    const project = new Project();
    try {
      await body(project.client, project);
      await project.client.finish();
    } finally {
      project.client.itex.kill();
      fs.rmSync(project.folder, { recursive: true, maxRetries: 5 });
    }
  });
}
