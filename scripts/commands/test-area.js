import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildForDebugging } from '../lib/dotnet.js';
import { cliProject, debugFolder, inRoot, releaseExecutable } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { countsUnder, freshResultsFolder } from '../lib/results.js';
import { Failure, succeeds } from '../lib/run.js';
import { editorsCategory, nodeTestArguments, testFilesIn } from '../lib/testRunners.js';

const nodeAreas = new Map([
  ['benchmarks', 'tests/benchmarks'],
  ['dap', 'tests/dap'],
  ['extension', 'vscode-extension/test'],
  ['scripts', 'tests/scripts'],
]);

/**
 * `npm run test:area -- AREA [PART_OF_A_NAME]`: builds only what the area needs, with no analyzers, and runs its tests.
 * The part is looked for in the full name of a C# test, and in the file name of a Node test.
 * @param {string[]} args
 */
export default function testArea(args) {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  const [name = '', part = ''] = positionals;
  const projects = dotnetAreas();
  const project = projects.get(name.toLowerCase());
  const nodeFolder = nodeAreas.get(name.toLowerCase());
  if ((!project && !nodeFolder) || positionals.length > 2) {
    const areas = [...projects.keys(), ...nodeAreas.keys()].sort().join(', ');
    throw new Failure(`Name one area, and optionally a part of a test's name. The areas are ${areas}.`);
  }

  installDependencies();
  const results = freshResultsFolder(`area-${name.toLowerCase()}`);
  const passed = project ? projectPasses(project, part, results) : nodeFolderPasses(String(nodeFolder), part, results);
  if (!passed) throw new Failure('Some tests failed.');
  if (countsUnder(results).passed === 0) throw new Failure(`No test of ${name} has "${part}" in its name.`);
}

/** The name of each NUnit project, by its area: `runtime` gives `Itex.Runtime.Tests`. */
function dotnetAreas() {
  const projects = fs.readdirSync(inRoot('tests')).filter((name) => /^Itex\.\w+\.Tests$/.test(name));
  return new Map(projects.map((project) => [String(project.split('.')[1]).toLowerCase(), project]));
}

/**
 * @param {string} project
 * @param {string} part
 * @param {string} results
 */
function projectPasses(project, part, results) {
  requireDotnet();
  buildForDebugging(inRoot('tests', project));
  const filter = `TestCategory!=${editorsCategory}${part ? `&FullyQualifiedName~${part}` : ''}`;
  const assembly = inRoot('artifacts/bin', project, 'debug', `${project}.dll`);
  return succeeds('dotnet', ['test', assembly, '--filter', filter, '--logger', 'trx', '--results-directory', results]);
}

/**
 * @param {string} folder
 * @param {string} part
 * @param {string} results
 */
function nodeFolderPasses(folder, part, results) {
  const files = testFilesIn(folder).filter((file) => path.basename(file).toLowerCase().includes(part.toLowerCase()));
  if (files.length === 0) return true;

  const runsItex = folder === nodeAreas.get('dap') || files.some((file) => fs.readFileSync(inRoot(file), 'utf8').includes('ITEX_EXE'));
  if (runsItex) {
    requireDotnet();
    buildForDebugging(cliProject);
  }
  const env = { ITEX_EXE: path.join(debugFolder, path.basename(releaseExecutable)) };
  return succeeds(process.execPath, nodeTestArguments(files, path.join(results, 'node.counts.json')), { env });
}
