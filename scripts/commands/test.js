import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildSolution, packTool, publish } from '../lib/dotnet.js';
import { leftOutOf } from '../lib/leftOut.js';
import { onLoopbackOnly } from '../lib/loopback.js';
import { releaseExecutable } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { countsUnder, freshResultsFolder } from '../lib/results.js';
import { announce, Failure, outputOf, succeeds } from '../lib/run.js';
import { foreignTargets, hostTarget } from '../lib/targets.js';
import { dotnetTestsPass, editorsCategory, nodeTestArguments, testFilesIn } from '../lib/testRunners.js';
import { failedChecks } from './check.js';

/**
 * `npm test -- [--no-packages | --all-platforms]`: without this machine's packages and their installs, or with every platform's too.
 * @param {string[]} args
 */
export default async function test(args) {
  const flag = /** @type {const} */ ({ type: 'boolean', default: false });
  const { values } = parseArgs({ args, options: { 'no-packages': flag, 'all-platforms': flag } });
  const packages = !values['no-packages'];
  const allPlatforms = values['all-platforms'];
  if (allPlatforms && !packages) throw new Failure('Give either --no-packages or --all-platforms, not both.');
  if (allPlatforms) requireEmulators();

  const results = freshResultsFolder('test');
  requireDotnet();
  installDependencies();
  const failed = failedChecks();
  buildSolution({ analyzers: true });

  const folders = ['tests/scripts', 'tests/benchmarks', 'tests/dap', 'vscode-extension/test'];
  if (packages) {
    const { packTarget } = await import('../lib/packages.js');
    packTool();
    await packTarget(hostTarget());
    folders.push('tests/install');
  } else {
    publish(hostTarget());
  }

  announce('Testing the C#');
  if (!dotnetTestsPass(`TestCategory!=${editorsCategory}`, results)) failed.push('the C# tests');
  announce('Testing the debugger, the extension, the scripts and the packages');
  const nodeArguments = nodeTestArguments(testFilesIn(...folders), path.join(results, 'node.counts.json'));
  if (!succeeds(process.execPath, nodeArguments, { env: { ITEX_EXE: releaseExecutable } })) failed.push('the Node tests');
  if (allPlatforms && !(await foreignTestsPass(results))) failed.push("the other platforms' tests");

  announce('Left out of this run');
  console.log(leftOutOf({ packages, allPlatforms }).join('\n'));
  const counts = countsUnder(results);
  announce(`Tests: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  if (failed.length > 0) throw new Failure(`Failed: ${failed.join(', ')}.`);
}

function requireEmulators() {
  if (['wine', 'qemu-aarch64'].some((program) => outputOf(program, ['--version']) === undefined)) {
    throw new Failure('--all-platforms needs Linux with Wine and qemu-user: run .ci/run, which installs them.');
  }
}

/** @param {string} results */
async function foreignTestsPass(results) {
  const { packTarget } = await import('../lib/packages.js');
  for (const target of foreignTargets()) await packTarget(target);
  announce("Testing the other platforms' packages, and running two of them under Wine and QEMU");
  const nodeArguments = nodeTestArguments(testFilesIn('tests/foreign'), path.join(results, 'foreign.counts.json'));
  return succeeds(...onLoopbackOnly([process.execPath, ...nodeArguments]));
}
