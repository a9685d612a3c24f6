#!/usr/bin/env node
// The `itex` command of an npm install, where the executable's name depends on the system.
import { spawn } from 'node:child_process';
import os from 'node:os';
import { releaseExecutable } from './lib/paths.js';

const child = spawn(releaseExecutable, process.argv.slice(2), { stdio: 'inherit' });
// A terminal sends Ctrl-C to both processes, and this one must outlive the other.
process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
process.on('SIGTERM', () => child.kill('SIGTERM'));
child.on('exit', (code, signal) => process.exit(signal ? 128 + os.constants.signals[signal] : code));
child.on('error', (error) => {
  console.error(`itex has not been built (${error.message}): install it again, with its install scripts allowed.`);
  process.exit(2);
});
