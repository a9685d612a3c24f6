import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { codeServerFolder } from '../../../scripts/lib/codeServer.js';
import { hangGuard, until } from './until.js';

/** Settings that keep VS Code off the network and out of the tests' way. */
const quietSettings = {
  '[itex]': { 'editor.quickSuggestions': { other: 'off', strings: 'off' } },
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'editor.wordBasedSuggestions': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'terminal.integrated.gpuAcceleration': 'off',
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

// Dying of a signal would skip the exit handler that ends the server.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

export interface ProfileOptions {
  /** User settings. */
  settings?: Record<string, unknown>;
  /** Opens the workspace in Restricted Mode. */
  untrusted?: boolean;
}

export interface CodeServer {
  url: string;
  /** The ids of the `itex lsp` processes that this instance started. */
  languageServers(): number[];
  stop(): Promise<void>;
}

/** Starts VS Code's server on loopback, with a fresh profile in `home` and the extension installed. */
export async function startCodeServer(home: string, options: ProfileOptions): Promise<CodeServer> {
  const extension = process.env.ITEX_EXTENSION;
  if (!extension || Object.keys(os.networkInterfaces()).some((name) => name !== 'lo')) {
    throw new Error('Start VS Code through `npm run test:editors`, which builds the extension and shuts out the network.');
  }

  fs.mkdirSync(`${home}/data/User`, { recursive: true });
  fs.writeFileSync(`${home}/data/User/settings.json`, JSON.stringify({ ...quietSettings, ...options.settings }));
  fs.writeFileSync(`${home}/config.yaml`, 'auth: none\ncert: false\n');
  const packaged = extension.endsWith('.vsix');
  const env = {
    // The packaged extension must work on a machine with no .NET; a debug build cannot.
    ...(packaged ? { PATH: pathWithoutDotnet(home) } : { PATH: process.env.PATH, DOTNET_ROOT: process.env.DOTNET_ROOT }),
    HOME: home,
    SHELL: '/bin/sh',
    EXTENSIONS_GALLERY: JSON.stringify({ serviceUrl: '', itemUrl: '', resourceUrlTemplate: '', controlUrl: '', recommendationsUrl: '' }),
  };
  const entry = [
    `${codeServerFolder}/out/node/entry.js`,
    ...['--config', `${home}/config.yaml`, '--user-data-dir', `${home}/data`, '--extensions-dir', `${home}/extensions`],
    ...['--disable-telemetry', '--disable-update-check'],
  ];
  if (packaged) execFileSync(process.execPath, [...entry, '--install-extension', extension], { env, timeout: hangGuard });
  else fs.cpSync(extension, `${home}/extensions/itex`, { recursive: true });

  const flags = ['--bind-addr', '127.0.0.1:0', '--disable-proxy', '--disable-getting-started-override'];
  if (!options.untrusted) flags.push('--disable-workspace-trust');
  // Detached, so that it and all that it starts form one process group, which ends together.
  const server = spawn(process.execPath, [...entry, ...flags], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  await once(server, 'spawn');
  const group = Number(server.pid);
  const exited = once(server, 'exit');
  const kill = () => {
    process.off('exit', kill);
    if (processesIn(group).length > 0) process.kill(-group, 'SIGKILL');
  };
  process.on('exit', kill);

  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (log += String(data)));
  const address = () => /listening on (http:\/\/127\.0\.0\.1:\d+\/)/.exec(log)?.[1];
  await until('code-server to listen', () => address() ?? server.exitCode !== null);
  const url = address();
  if (!url) throw new Error(`code-server did not start:\n${log}`);

  return {
    url,
    languageServers: () => processesIn(group).filter((id) => readProcessFile(id, 'cmdline').includes('itex\0lsp\0')),
    stop: async () => {
      kill();
      await exited;
    },
  };
}

function pathWithoutDotnet(home: string): string {
  const folder = path.join(home, 'bin');
  fs.mkdirSync(folder);
  for (const tool of ['sh', 'env', 'ps', 'pgrep', 'uname']) fs.symlinkSync(`/usr/bin/${tool}`, path.join(folder, tool));
  // VS Code takes its environment from a login shell, in which /etc/profile has reset PATH.
  fs.writeFileSync(path.join(home, '.profile'), `PATH='${folder}'\n`);
  return folder;
}

function processesIn(group: number): number[] {
  const groupOf = (id: number) => Number(/\) \S+ \d+ (\d+) /.exec(readProcessFile(id, 'stat'))?.[1]);
  return fs
    .readdirSync('/proc')
    .map(Number)
    .filter((id) => id > 0 && groupOf(id) === group);
}

function readProcessFile(id: number, name: string): string {
  try {
    return fs.readFileSync(`/proc/${id}/${name}`, 'utf8');
  } catch {
    return ''; // It has just ended.
  }
}
