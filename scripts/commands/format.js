import { nodeTool, prettier } from '../lib/checks.js';
import { solution } from '../lib/paths.js';
import { installDependencies, requireDotnet } from '../lib/prerequisites.js';
import { announce, run } from '../lib/run.js';

export default function format() {
  requireDotnet();
  installDependencies();
  announce('Formatting TypeScript, JavaScript and JSON');
  run(...nodeTool(prettier, '--write', '--log-level=warn', '.'));
  announce('Formatting C#');
  run('dotnet', ['format', solution]);
}
