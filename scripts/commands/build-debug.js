import { parseArgs } from 'node:util';
import { buildForDebugging } from '../lib/dotnet.js';
import { cliProject, debugFolder } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';

/**
 * `npm run build:debug`: what `.vscode/launch.json` starts, the extension around a debug build of the server.
 * @param {string[]} args
 */
export default async function buildDebug(args) {
  parseArgs({ args });
  requireDotnet();
  installDependencies();
  buildForDebugging(cliProject);
  const { stageForDevelopment } = await import('../lib/extension.js');
  console.log(await stageForDevelopment(debugFolder));
}
