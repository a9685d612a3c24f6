import fs from 'node:fs';
import { inRoot, readJson } from './paths.js';
import { announce, Failure, npm, outputOf } from './run.js';

const sdkMajor = 10;

export function requireDotnet() {
  const sdks = outputOf('dotnet', ['--list-sdks'])?.split('\n') ?? [];
  if (!sdks.some((line) => parseInt(line) >= sdkMajor)) {
    throw new Failure(`Building iTex needs the .NET SDK ${sdkMajor} or later: install it from https://dotnet.microsoft.com/download.`);
  }
}

/** Installs the npm packages, unless each is there already in the version that package.json pins. */
export function installDependencies() {
  const { devDependencies } = /** @type {{ devDependencies: Record<string, string> }} */ (readJson(inRoot('package.json')));
  const installed = Object.entries(devDependencies).every(([name, version]) => {
    const manifest = inRoot('node_modules', name, 'package.json');
    return fs.existsSync(manifest) && /** @type {{ version: string }} */ (readJson(manifest)).version === version;
  });
  if (installed) return;
  announce('Installing npm packages');
  npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
