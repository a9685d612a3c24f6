import fs from 'node:fs';
import path from 'node:path';
import { countsUnder, failuresUnder, resultsFolder, verdict } from '../lib/results.js';
import { npmScript, succeeds } from '../lib/run.js';

const commands = [
  { script: 'test', flag: '--all-platforms', folder: 'test' },
  { script: 'test:editors', flag: '--no-build', folder: 'editors' },
];

const mostFailuresNamed = 20;

/** Runs both test commands. It ends with what failed and one line of totals, since a CI page may show only the end of the log. */
export default function ci() {
  fs.rmSync(resultsFolder, { recursive: true, force: true });
  const runs = commands.map(({ script, flag, folder }) => ({
    name: `npm run ${script}`,
    succeeded: succeeds(process.execPath, [npmScript(), 'run', script, '--', flag]),
    counts: countsUnder(path.join(resultsFolder, folder)),
  }));
  const { lines, passed } = verdict(runs);
  const failures = failuresUnder(resultsFolder).slice(0, mostFailuresNamed);
  console.log(['', ...failures.map((failure) => `Failed: ${failure}`), ...lines].join('\n'));
  process.exitCode = passed ? 0 : 1;
}
