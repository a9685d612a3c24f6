import { foreignTargets } from './targets.js';

/**
 * What a run of `npm test` did not test, each with the command that does.
 * @param {{ packages: boolean, allPlatforms: boolean }} run
 */
export function leftOutOf({ packages, allPlatforms }) {
  const foreign = foreignTargets().map((target) => target.runtime);
  const parts = [];
  if (!packages) parts.push("This machine's packages and their installs: npm test");
  if (!allPlatforms) parts.push(`The packages for ${foreign.join(', ')}, and the runs under Wine and QEMU: npm test -- --all-platforms`);
  parts.push('The tests in VS Code, Neovim and pre-commit: npm run test:editors');
  return parts;
}
