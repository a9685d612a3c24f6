import { checks } from '../lib/checks.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { announce, Failure, succeeds } from '../lib/run.js';

/** Runs the format, lint and type checks, and returns the names of those that fail. */
export function failedChecks() {
  const failed = [];
  for (const [name, command] of Object.entries(checks)) {
    announce(`Checking ${name}`);
    if (!succeeds(...command)) failed.push(name);
  }
  return failed;
}

export default function check() {
  requireDotnet();
  installDependencies();
  const failed = failedChecks();
  if (failed.length > 0) throw new Failure(`\nThese checks failed: ${failed.join(', ')}. \`npm run format\` fixes layout.`);
}
