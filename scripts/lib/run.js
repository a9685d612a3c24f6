import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from './paths.js';

/** A fault that its message explains in full, and that needs no stack trace. */
export class Failure extends Error {}

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv }} RunOptions */

/**
 * Runs a program to its end, with no shell, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function succeeds(program, args, { cwd = root, env } = {}) {
  const result = spawnSync(program, args, { cwd, env: { ...process.env, DOTNET_NOLOGO: '1', ...env }, stdio: 'inherit' });
  if (result.error) throw new Failure(`Could not run ${program}: ${result.error.message}.`);
  return result.status === 0;
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function run(program, args, options) {
  if (!succeeds(program, args, options)) throw new Failure(`Failed: ${path.basename(program)} ${args.join(' ')}`);
}

/**
 * What a program prints, or `undefined` if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function outputOf(program, args, { cwd = root } = {}) {
  const result = spawnSync(program, args, { cwd, encoding: 'utf8' });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** The script of the npm that is running us: on Windows `npm` itself is a batch file, which needs a shell. */
export function npmScript() {
  const script = process.env.npm_execpath;
  if (!script) throw new Failure('Run this command through npm: see "scripts" in package.json.');
  return script;
}

/**
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function npm(args, options) {
  run(process.execPath, [npmScript(), ...args], options);
}

/** @param {string} title */
export function announce(title) {
  console.log(`\n== ${title} (at ${Math.round(process.uptime())} s)`);
}
