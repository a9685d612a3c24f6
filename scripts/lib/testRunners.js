import fs from 'node:fs';
import path from 'node:path';
import { inRoot, releaseExecutable, solution } from './paths.js';
import { succeeds } from './run.js';

/** The NUnit category of tests that need more than .NET and Node, such as pre-commit. */
export const editorsCategory = 'Editors';

/** @param {string[]} folders */
export function testFilesIn(...folders) {
  return folders
    .flatMap((folder) => fs.readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' }).map((name) => path.join(folder, name)))
    .filter((file) => /\.test\.(ts|mjs)$/.test(file))
    .sort();
}

/**
 * Node's arguments for running test files, one at a time.
 * @param {string[]} files
 * @param {string} countsFile
 * @param {string} [pattern]
 */
export function nodeTestArguments(files, countsFile, pattern) {
  return [
    ...['--import', 'tsx', '--test', '--test-concurrency=1'],
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...[`--test-reporter=${new URL('countingReporter.js', import.meta.url).href}`, `--test-reporter-destination=${countsFile}`],
    ...(pattern ? [`--test-name-pattern=${pattern}`] : []),
    ...files,
  ];
}

/**
 * Runs the built NUnit projects against the release build.
 * @param {string} filter
 * @param {string} results
 */
export function dotnetTestsPass(filter, results) {
  const options = ['--configuration', 'Release', '--no-build', '--filter', filter, '--logger', 'trx', '--results-directory', results];
  return succeeds('dotnet', ['test', solution, ...options, '-tl:off'], { env: { ITEX_EXE: releaseExecutable } });
}
