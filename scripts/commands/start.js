import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { publish } from '../lib/dotnet.js';
import { inRoot, releaseExecutable, releaseFolder } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { announce, run } from '../lib/run.js';
import { hostTarget } from '../lib/targets.js';

const example = 'examples/thermostat';

/** @param {string[]} args */
export default async function start(args) {
  parseArgs({ args });
  requireDotnet();
  installDependencies();
  publish(hostTarget());

  announce(`Checking and drawing ${example}`);
  const pages = inRoot('dist/pages');
  run(releaseExecutable, ['lint', example]);
  run(releaseExecutable, ['render', example, '--all', '-o', pages]);

  const { packVsix, stageForDevelopment } = await import('../lib/extension.js');
  const vsix = await packVsix(hostTarget(), releaseFolder);
  const opened = openInVSCode(await stageForDevelopment(releaseFolder));
  console.log(`
The command:    ${releaseExecutable}
The pages:      ${pages}
The extension:  ${vsix}

${opened ? 'The example is opening in VS Code, with the extension loaded. To keep the extension' : 'To install the extension'}, choose "Extensions: Install from VSIX" in VS Code.`);
}

/** @param {string} extension */
function openInVSCode(extension) {
  const args = [`--extensionDevelopmentPath=${extension}`, inRoot(example), inRoot(example, 'pages.mnu')];
  // On Windows `code` is a batch file, which only a shell can run.
  const result =
    process.platform === 'win32'
      ? spawnSync(`code ${args.map((arg) => `"${arg}"`).join(' ')}`, { shell: true, stdio: 'ignore' })
      : spawnSync('code', args, { stdio: 'ignore' });
  return result.status === 0;
}
