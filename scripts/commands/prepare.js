import fs from 'node:fs';
import { publish } from '../lib/dotnet.js';
import { root } from '../lib/paths.js';
import { requireDotnet } from '../lib/prerequisites.js';
import { hostTarget } from '../lib/targets.js';

/** Builds `itex` when npm installs this repository into another project. npm also runs it for an install here, which needs no build. */
export default function prepare() {
  if (fs.realpathSync(process.env.npm_config_local_prefix ?? root) === fs.realpathSync(root)) return;
  requireDotnet();
  publish(hostTarget());
}
