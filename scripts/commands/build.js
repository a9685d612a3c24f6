import { parseArgs } from 'node:util';
import { publish } from '../lib/dotnet.js';
import { releaseExecutable } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { hostTarget } from '../lib/targets.js';

/** @param {string[]} args */
export default function build(args) {
  parseArgs({ args });
  requireDotnet();
  installDependencies();
  publish(hostTarget());
  console.log(releaseExecutable);
}
