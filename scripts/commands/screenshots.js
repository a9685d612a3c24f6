import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { prepareEditors } from '../lib/editors.js';
import { onLoopbackOnly } from '../lib/loopback.js';
import { inRoot } from '../lib/paths.js';
import { announce, run } from '../lib/run.js';

const folder = 'tests/editors/screenshots';

/**
 * `npm run screenshots -- [--debug] [PART_OF_A_FILE_NAME…]` runs each script in the folder above, and so retakes the committed pictures.
 * @param {string[]} args
 */
export default async function screenshots(args) {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { debug: { type: 'boolean', default: false } } });
  const env = await prepareEditors(values);
  for (const name of fs.readdirSync(inRoot(folder))) {
    if (positionals.length > 0 && !positionals.some((part) => name.includes(part))) continue;
    announce(`Taking ${name}`);
    run(...onLoopbackOnly([process.execPath, '--import', 'tsx', inRoot(folder, name)]), { env });
  }
}
