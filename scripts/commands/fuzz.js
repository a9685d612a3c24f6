import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { inRoot } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { announce, Failure, run } from '../lib/run.js';

/**
 * `npm run fuzz -- [--seconds N] [--seed N]`: runs each target for that long. `npm test` holds a short run from a fixed seed.
 * @param {string[]} args
 */
export default function fuzz(args) {
  const options = /** @type {const} */ ({ seconds: { type: 'string', default: '200' }, seed: { type: 'string' } });
  const { seconds, seed = String(randomInt(1e9)) } = parseArgs({ args, options }).values;
  if (![seconds, seed].every((value) => /^\d{1,9}$/.test(value))) throw new Failure('--seconds and --seed take a whole number.');
  requireDotnet();
  installDependencies();
  announce(`Fuzzing each target for ${seconds} s, from seed ${seed}`);
  run(
    'dotnet',
    ['test', inRoot('tests/Itex.Fuzz.Tests'), '--configuration', 'Release', '--logger', 'console;verbosity=normal', '-tl:off'],
    {
      env: { ITEX_FUZZ_SECONDS: seconds, ITEX_FUZZ_SEED: seed },
    },
  );
}
