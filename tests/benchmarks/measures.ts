import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { hookExecutable } from '../../scripts/lib/paths.js';
import { itexExecutable, withEditor, type Server } from './editor.js';
import type { Input } from './projects.js';
import { median, memoryOf, percentile, timed } from './statistics.js';

/** From starting the process to the first diagnostics. */
export async function startUp(server: Server, input: Input): Promise<number> {
  const samples: number[] = [];
  while (samples.length < 7) {
    const start = performance.now();
    await withEditor(server, input, async (editor) => {
      await editor.open();
      samples.push(performance.now() - start);
    });
  }
  return median(samples);
}

/** The median from an edit to its diagnostics, and the server's peak memory. */
export function editing(server: Server, input: Input, edits: number) {
  return withEditor(server, input, async (editor) => {
    await editor.open();
    await timed(edits / 5, () => editor.edit());
    const time = median(await timed(edits, () => editor.edit()));
    return { time, memory: memoryOf(editor.child.pid, 'VmHWM') };
  });
}

/** The 95th percentile of a request, on settled text and straight after a keystroke. */
export function asking(server: Server, input: Input, feature: 'completion' | 'hover') {
  return withEditor(server, input, async (editor) => {
    await editor.open();
    await editor.edit();
    await timed(20, () => editor.ask(feature));
    const settled = percentile(await timed(2000, () => editor.ask(feature)), 95);
    const typing = await timed(120, async () => {
      await editor.toggle(input.label);
      await editor.ask(feature);
    });
    return { settled, typing: percentile(typing.slice(20), 95) };
  });
}

export type Command = [string, ...string[]];

export const itexLint: Command = [itexExecutable, 'lint', '.'];
export const hookLint: Command = [process.env.ITEX_HOOK ?? hookExecutable, 'lint', '.'];

/** Biome's own executable: its npm launcher would add Node's start-up to its time. */
export const biomeLint: Command = [
  createRequire(import.meta.url).resolve(
    `@biomejs/cli-${process.platform}-${process.arch}/biome${process.platform === 'win32' ? '.exe' : ''}`,
  ),
  ...['lint', '--files-max-size=100000000', '.'],
];

function lintOnce([program, ...args]: Command, { folder }: Input, status: number): number {
  const start = performance.now();
  const result = spawnSync(program, args, { cwd: folder, stdio: 'ignore' });
  if (result.status !== status) throw new Error(`${program} ended with ${String(result.status)} in ${folder}, not ${status}.`);
  return performance.now() - start;
}

/** The median times of two commands on clean inputs. They take turns, so that a slow second of the machine hits both. */
export function lintingInTurns(own: [Command, Input], other: [Command, Input]) {
  const turns = Array.from({ length: 21 }, () => ({ own: lintOnce(...own, 0), other: lintOnce(...other, 0) }));
  return { own: median(turns.map((turn) => turn.own)), other: median(turns.map((turn) => turn.other)) };
}

/** The median time of a whole process, and its peak memory. */
export async function linting(command: Command, input: Input, status: number) {
  const times = Array.from({ length: 11 }, () => lintOnce(command, input, status));

  const [program, ...args] = command;
  const child = spawn(program, args, { cwd: input.folder, stdio: 'ignore' });
  let memory = NaN;
  const watch = setInterval(() => (memory = memoryOf(child.pid, 'VmHWM') || memory), 1);
  await once(child, 'exit');
  clearInterval(watch);
  return { time: median(times), memory };
}
