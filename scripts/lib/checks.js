import { inRoot, solution } from './paths.js';

/**
 * @param {string} script A tool's entry in node_modules. Its shim in `.bin` would need a shell on Windows.
 * @param {string[]} args
 * @returns {[string, string[]]}
 */
export const nodeTool = (script, ...args) => [process.execPath, [inRoot('node_modules', script), ...args]];

export const prettier = 'prettier/bin/prettier.cjs';
export const eslint = 'eslint/bin/eslint.js';

/** @type {Record<string, [string, string[]]>} */
export const checks = {
  Prettier: nodeTool(prettier, '--check', '--log-level=warn', '.'),
  'the types of the scripts and tests': nodeTool('typescript/bin/tsc', '-p', '.'),
  'the types of the extension': nodeTool('typescript/bin/tsc', '-p', 'vscode-extension'),
  'the types of the webview': nodeTool('typescript/bin/tsc', '-p', 'vscode-extension/webview'),
  ESLint: nodeTool(eslint, '--max-warnings=0', '.'),
  'the C# format': ['dotnet', ['format', solution, '--verify-no-changes']],
};
