import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildSolution } from '../lib/dotnet.js';
import { prepareEditors, useLastPackages } from '../lib/editors.js';
import { onLoopbackOnly } from '../lib/loopback.js';
import { freshResultsFolder } from '../lib/results.js';
import { announce, Failure, succeeds } from '../lib/run.js';
import { dotnetTestsPass, editorsCategory, nodeTestArguments, testFilesIn } from '../lib/testRunners.js';

/**
 * `npm run test:editors -- [--debug | --no-build] [--grep TEST] [PART_OF_A_FILE_NAME…]`
 * @param {string[]} args
 */
export default async function testEditors(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { debug: { type: 'boolean', default: false }, 'no-build': { type: 'boolean', default: false }, grep: { type: 'string' } },
  });
  const files = testFilesIn('tests/editors').filter((file) => positionals.length === 0 || positionals.some((part) => file.includes(part)));
  if (files.length === 0) throw new Failure(`No test file in tests/editors has ${positionals.join(' or ')} in its name.`);

  const results = freshResultsFolder('editors');
  const command = onLoopbackOnly([process.execPath, ...nodeTestArguments(files, path.join(results, 'node.counts.json'), values.grep)]);
  const env = values['no-build'] ? useLastPackages() : await prepareEditors(values);
  announce('Testing in VS Code and Neovim');
  let passed = succeeds(...command, { env });

  const runsEverything = args.every((arg) => arg === '--no-build');
  if (runsEverything) {
    if (!values['no-build']) buildSolution({ analyzers: false });
    announce('Testing in pre-commit');
    passed = dotnetTestsPass(`TestCategory=${editorsCategory}`, results) && passed;
  }
  if (!passed) throw new Failure('Some tests failed. Screenshots and logs from VS Code are in artifacts/editors.');
}
