import fs from 'node:fs';
import path from 'node:path';
import { countsUnder, resultsFolder, verdict } from '../lib/results.js';
import { npmScript, succeeds } from '../lib/run.js';

const commands = [
  { script: 'test', flag: '--all-platforms', folder: 'test' },
  { script: 'test:editors', flag: '--no-build', folder: 'editors' },
];

/** Runs both test commands, and ends with one line of totals. */
export default function ci() {
  fs.rmSync(resultsFolder, { recursive: true, force: true });
  const runs = commands.map(({ script, flag, folder }) => ({
    name: `npm run ${script}`,
    succeeded: succeeds(process.execPath, [npmScript(), 'run', script, '--', flag]),
    counts: countsUnder(path.join(resultsFolder, folder)),
  }));
  const { lines, passed } = verdict(runs);
  console.log(`\n${lines.join('\n')}`);
  process.exitCode = passed ? 0 : 1;
}
