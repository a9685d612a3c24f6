import { publish } from '../lib/dotnet.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { announce, run } from '../lib/run.js';
import { hostTarget } from '../lib/targets.js';

/**
 * `npm run bench -- [PART…]`: measures the release build, or the executable that `ITEX_EXE` names.
 * @param {string[]} args
 */
export default function bench(args) {
  installDependencies();
  if (!process.env.ITEX_EXE) {
    requireDotnet();
    publish(hostTarget());
  }
  announce('Measuring');
  run(process.execPath, ['--import', 'tsx', 'tests/benchmarks/main.ts', ...args]);
}
