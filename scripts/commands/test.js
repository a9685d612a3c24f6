import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildSolution, packTool, publish } from '../lib/dotnet.js';
import { releaseExecutable } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { countsUnder, freshResultsFolder } from '../lib/results.js';
import { announce, Failure, succeeds } from '../lib/run.js';
import { hostTarget, targets } from '../lib/targets.js';
import { dotnetTestsPass, editorsCategory, nodeTestArguments, testFilesIn } from '../lib/testRunners.js';
import { failedChecks } from './check.js';

/**
 * `npm test -- [--no-packages]`: without the packages and their installs, which take the most time.
 * @param {string[]} args
 */
export default async function test(args) {
  const { values } = parseArgs({ args, options: { 'no-packages': { type: 'boolean', default: false } } });
  const results = freshResultsFolder('test');
  requireDotnet();
  installDependencies();
  const failed = failedChecks();
  buildSolution({ analyzers: true });

  const folders = ['tests/scripts', 'vscode-extension/test'];
  if (values['no-packages']) {
    publish(hostTarget());
  } else {
    const { packTarget } = await import('../lib/packages.js');
    packTool();
    for (const target of targets) await packTarget(target);
    folders.push('tests/install');
  }

  announce('Testing the C#');
  if (!dotnetTestsPass(`TestCategory!=${editorsCategory}`, results)) failed.push('the C# tests');
  announce('Testing the extension, the scripts and the packages');
  const nodeArguments = nodeTestArguments(testFilesIn(...folders), path.join(results, 'node.counts.json'));
  if (!succeeds(process.execPath, nodeArguments, { env: { ITEX_EXE: releaseExecutable } })) failed.push('the Node tests');

  const counts = countsUnder(results);
  announce(`Tests: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  if (failed.length > 0) throw new Failure(`Failed: ${failed.join(', ')}.`);
}
