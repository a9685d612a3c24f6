import { installHook, publish } from '../lib/dotnet.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { announce, run } from '../lib/run.js';
import { hostTarget } from '../lib/targets.js';

/**
 * `npm run bench -- [PART…]`: measures the release build, or the executable that `ITEX_EXE` names.
 * `ITEX_HOOK` does the same for the pre-commit hook's build.
 * @param {string[]} args
 */
export default function bench(args) {
  installDependencies();
  if (!process.env.ITEX_EXE) {
    requireDotnet();
    publish(hostTarget());
  }
  const measuresHook = args.length === 0 || args.includes('speed');
  if (measuresHook && !process.env.ITEX_HOOK) {
    requireDotnet();
    installHook();
  }
  announce('Measuring');
  run(process.execPath, ['--import', 'tsx', 'tests/benchmarks/main.ts', ...args]);
}
