import fs from 'node:fs';
import path from 'node:path';
import { noticesName, serverNotices } from './notices.js';
import { cliProject, hookFolder, inRoot, releaseFolder, solution, toolPackagePath } from './paths.js';
import { announce, run } from './run.js';
import { hostTarget } from './targets.js';

const release = ['--configuration', 'Release', '--verbosity', 'quiet', '-tl:off'];
// The analyzers are for `npm test`. Here they would cost time, and a newer SDK's new warning would stop a user's install.
const noAnalyzers = '-p:RunAnalyzers=false';

/** @param {{ analyzers: boolean }} options */
export function buildSolution({ analyzers }) {
  announce(analyzers ? 'Building the solution, with the .NET analyzers' : 'Building the solution');
  run('dotnet', ['build', solution, ...release, ...(analyzers ? [] : [noAnalyzers])]);
}

/** @param {string} project */
export function buildForDebugging(project) {
  announce(`Building ${path.basename(project)}`);
  run('dotnet', ['build', project, '--verbosity', 'quiet', '-tl:off', noAnalyzers]);
}

/**
 * Publishes `itex` with its own .NET runtime, compiled ahead of time, and returns its folder.
 * @param {import('./targets.js').Target} target
 * @param {string} folder
 */
export function publish(target, folder = target === hostTarget() ? releaseFolder : inRoot('artifacts/targets', target.runtime)) {
  announce(`Building itex for ${target.runtime}`);
  fs.rmSync(folder, { recursive: true, force: true });
  const selfContained = ['--runtime', target.runtime, '--self-contained', '-p:PublishReadyToRun=true'];
  run('dotnet', ['publish', cliProject, ...release, noAnalyzers, ...selfContained, '--output', folder]);
  fs.copyFileSync(inRoot('LICENSE'), path.join(folder, 'LICENSE.txt'));
  fs.writeFileSync(path.join(folder, noticesName), serverNotices(folder));
  return folder;
}

export function packTool() {
  announce('Packing the dotnet tool');
  run('dotnet', ['build', cliProject, ...release, noAnalyzers]);
  const notices = inRoot('artifacts', noticesName);
  fs.writeFileSync(notices, serverNotices(inRoot('artifacts/bin/Itex.Cli/release')));
  // MSBuild reads the environment as properties, and a path there needs no quoting.
  run('dotnet', ['pack', cliProject, ...release, '--no-build', '--output', path.dirname(toolPackagePath)], {
    env: { ItexNotices: notices, ItexAnyPlatform: 'true' },
  });
}

/** Packs and installs the tool as pre-commit does for a hook. */
export function installHook() {
  announce('Building the pre-commit hook');
  const packages = inRoot('artifacts/hook-package');
  for (const folder of [packages, hookFolder]) fs.rmSync(folder, { recursive: true, force: true });
  // A build folder of its own, or it would pick up the parts of the archive's image, which do not work alone.
  run('dotnet', ['pack', cliProject, ...release, '--artifacts-path', path.join(packages, 'build'), '--output', packages]);
  // An empty cache, lest an earlier build of this version be used.
  const env = { NUGET_PACKAGES: path.join(packages, 'cache') };
  run('dotnet', ['tool', 'install', 'itex', '--source', packages, '--tool-path', hookFolder], { env });
}
