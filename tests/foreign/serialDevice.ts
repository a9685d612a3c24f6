import assert from 'node:assert/strict';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { inRoot } from '../../scripts/lib/paths.js';
import { hangGuard, run } from './archive.js';

/** A program that greets on RS2, and answers each number with twice that. */
export const doubler = `
SETUP(RS2) { baud = 115200; rxi = Y; proc = CR; procDel = Y; }
VAR(number, 0, S16);
FUNC(fnDouble) { LOAD(number, RS2); CALC(number, number, 2, "*"); LOAD(RS2, number, "\\\\0D"); }
INT(onLine, RS2RXC, fnDouble);
LOAD(RS2, "Ready\\\\0D\\\\0A");
`;

// Node cannot open a pseudo-terminal. This names one on stderr, and joins its other end to stdin and stdout until stdin closes.
const relay = `
import os, select, sys, tty
ours, device = os.openpty()
tty.setraw(device)
print(os.ttyname(device), file=sys.stderr, flush=True)
while True:
    for source in select.select([0, ours], [], [])[0]:
        data = os.read(source, 4096)
        if not data:
            sys.exit()
        os.write(ours if source == 0 else 1, data)
`;

/** Collects the text of a stream, and gives a function that waits until it matches. */
function listenTo(stream: Readable): (pattern: RegExp) => Promise<string> {
  let text = '';
  stream.on('data', (bytes: Buffer) => (text += bytes.toString('latin1')));
  return async (pattern) => {
    const signal = AbortSignal.timeout(hangGuard);
    while (!pattern.test(text)) {
      const hasEnded = stream.readableEnded || signal.aborted;
      if (hasEnded) throw new Error(`Expected ${String(pattern)}, but got: ${text.slice(-2000)}`);
      await Promise.race([once(stream, 'data'), once(stream, 'end'), once(signal, 'abort')]);
    }
    return text;
  };
}

/** Starts `itex run` on the doubler, with RS2 on a device and with these environment variables added. */
type Start = (device: string, env: NodeJS.ProcessEnv) => ChildProcessWithoutNullStreams;

/** Talks to the doubler through a pseudo-terminal, and checks that DTR and RTS were turned on. */
export async function checkSerialDevice(start: Start): Promise<void> {
  const library = inRoot('artifacts/controlLines.so');
  run('gcc', ['-shared', '-fPIC', '-o', library, inRoot('tests/foreign/controlLines.c')], {});
  const terminal = spawn('python3', ['-c', relay], { timeout: hangGuard });
  const received = listenTo(terminal.stdout);
  const device = (await listenTo(terminal.stderr)(/\n/)).trim();

  const itex = start(device, { LD_PRELOAD: library });
  const logged = listenTo(itex.stderr);
  try {
    await logged(/RS2 is on/);
    await received(/Ready\r\n/);
    terminal.stdin.write('-6\r');
    assert.equal(await received(/\d\r/), 'Ready\r\n-12\r');
    const changes = (await logged(/DTR=/)).match(/DTR=\d RTS=\d/g);
    assert.equal(changes?.at(-1), 'DTR=1 RTS=1');
  } finally {
    itex.kill();
    terminal.stdin.end();
  }
}
