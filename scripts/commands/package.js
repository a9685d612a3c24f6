import { parseArgs } from 'node:util';
import { packTool } from '../lib/dotnet.js';
import { toolPackagePath } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { Failure } from '../lib/run.js';
import { targetNamed, targets } from '../lib/targets.js';

/**
 * `npm run package -- [--target RUNTIME|tool]… [--pictures-url URL]`
 * @param {string[]} args
 */
export default async function packageAll(args) {
  const { values } = parseArgs({ args, options: { target: { type: 'string', multiple: true }, 'pictures-url': { type: 'string' } } });
  const picturesUrl = values['pictures-url'];
  if (picturesUrl !== undefined && URL.parse(picturesUrl)?.protocol !== 'https:') {
    throw new Failure(`--pictures-url needs an address that starts with https://, since VS Code shows no other pictures.`);
  }
  const names = values.target ?? [...targets.map((target) => target.runtime), 'tool'];
  const chosen = names.filter((name) => name !== 'tool').map(targetNamed);
  requireDotnet();
  installDependencies();

  const { packTarget } = await import('../lib/packages.js');
  const files = [];
  for (const target of chosen) files.push(...(await packTarget(target, picturesUrl)));
  if (names.includes('tool')) {
    packTool();
    files.push(toolPackagePath);
  }
  console.log(`\n${files.join('\n')}`);
}
