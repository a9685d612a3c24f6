// Going back, and keeping state through an edit, after the thermostat has been in use.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { hangGuard, itexExecutable, itexServer, withEditor } from './editor.js';
import { openPreview, type Preview } from './preview.js';
import type { Input } from './projects.js';
import { median, memoryOf, timed } from './statistics.js';

const tenMinutes = 600_000;
const betweenActions = 1000;

type Action = { tap: [number, number] } | { send: { RS2: string } };

/** Warmer, cooler, a mode, and a host that gives the temperature and asks for the state. It ends at the main page. */
const round: Action[] = [
  { tap: [174, 228] },
  { send: { RS2: 'T=19.5\r' } },
  { tap: [106, 228] },
  { tap: [324, 236] },
  { tap: [240, 140] },
  { tap: [60, 20] },
  { tap: [174, 228] },
  { send: { RS2: 'T=21.5\r' } },
  { tap: [174, 228] },
  { send: { RS2: '?\r' } },
];

const timeOfLastBytes = (preview: Preview) => preview.sections.ports?.[0]?.traffic.at(-1)?.time ?? 0;

async function useForTenMinutes(preview: Preview): Promise<void> {
  const speed = 50;
  await preview.view({ speed });
  while (timeOfLastBytes(preview) < tenMinutes) {
    for (const action of round) {
      if ('tap' in action) await preview.touch(...action.tap);
      else await preview.send('input', { kind: 'send', name: 'RS2', text: action.send.RS2 });
      await sleep(betweenActions / speed);
    }
  }
  // From here on, only what is measured changes the picture.
  await preview.view({ paused: true, trace: true });
  await preview.until(() => preview.sections.trace !== undefined);
}

/** The medians from an edit, and from a click in the trace, to its frame. */
export function previewingAfterUse(thermostat: Input) {
  return withEditor(itexServer, thermostat, async (editor) => {
    const preview = await openPreview(editor, { keepState: true });
    await useForTenMinutes(preview);
    const edit = median(await timed(50, preview.edit));
    await preview.send('input', { kind: 'send', name: 'RS2', text: 'S=29\r' });
    await preview.until(() => preview.sections.trace?.rows.some(({ text }) => text.includes('S=29')) === true);
    assert.ok(timeOfLastBytes(preview) >= tenMinutes && !preview.sections.refusal, 'The edits did not keep the whole run.');

    const pageChanges = preview.sections.trace?.rows.filter(({ kind }) => kind === 'page').slice(-2) ?? [];
    let clicks = 0;
    const goBack = () => preview.redrawn(() => preview.send('goBack', pageChanges[clicks++ % 2]?.moment ?? {}));
    return { edit, goBack: median(await timed(50, goBack)) };
  });
}

class Debugger extends DebugClient {
  readonly itex = spawn(itexExecutable, ['dap'], { stdio: ['pipe', 'pipe', 'ignore'] });

  constructor() {
    super('itex', 'dap', 'itex');
    this.connect(this.itex.stdout, this.itex.stdin);
  }

  stopAfter(request: () => Promise<unknown>): Promise<unknown> {
    return Promise.all([once(this, 'stopped', hangGuard()), request()]);
  }
}

/** The median from a step back to its stop, in `itex dap`. */
export async function steppingBack({ folder }: Input): Promise<number> {
  const rounds = Array.from({ length: tenMinutes / betweenActions / round.length }, () => round);
  const steps = rounds.flat().flatMap((action) => [action, { wait: betweenActions }]);
  const scenario = path.join(folder, 'use.itextest.json');
  fs.writeFileSync(scenario, JSON.stringify({ steps: [...steps, { send: { RS2: 'nonsense\r' } }] }));

  const client = new Debugger();
  try {
    await client.initializeRequest();
    await client.send('launch', { program: folder, scenario });
    await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: 'fnRefuse' }] });
    await client.stopAfter(() => client.configurationDoneRequest());
    const { result } = (await client.evaluateRequest({ expression: 'CNTRUN' })).body;
    assert.equal(Number(result), tenMinutes);
    return median(await timed(50, () => client.stopAfter(() => client.stepBackRequest({ threadId: 1 }))));
  } finally {
    client.itex.kill();
  }
}

/** Resident memory after as many lines as a host that asks ten times a second sends in two hours, and in six. */
export function memoryWithHost(thermostat: Input) {
  return withEditor(itexServer, thermostat, async (editor) => {
    const preview = await openPreview(editor, { keepState: true, trace: true, speed: 60 });
    await editor.connection.sendRequest('itex/preview/attach', { port: 'RS2', target: 'tcp:0' });
    const address = () => preview.sections.ports?.[0]?.attached;
    await preview.until(() => Boolean(address()));
    const host = net.connect({ host: '127.0.0.1', port: Number(address()?.split(':').at(-1)), noDelay: true });

    const linesPerHour = 36_000;
    const samples: number[] = [];
    for (let line = 1; line <= 6 * linesPerHour; line++) {
      host.write('?\r');
      await once(host, 'data', hangGuard());
      if (line % 1000 === 0) samples.push(memoryOf(editor.child.pid, 'VmRSS'));
    }
    host.destroy();
    const atHour = (hour: number) => median(samples.slice(0, (hour * linesPerHour) / 1000).slice(-10));
    return { early: atHour(2), late: atHour(6) };
  });
}
