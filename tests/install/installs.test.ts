import assert from 'node:assert/strict';
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { archivePath, inRoot, root, toolPackagePath, version } from '../../scripts/lib/paths.js';
import { npmScript } from '../../scripts/lib/run.js';
import { hostTarget } from '../../scripts/lib/targets.js';

const hangGuard = 20 * 60_000;
const outside = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-install-'));
// A user's shell has none of what npm sets for the script that runs these tests.
const usersEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(config_local_prefix|package|lifecycle)|INIT_CWD|NODE_TEST)/i.test(name)),
);

function folder(name: string): string {
  fs.mkdirSync(path.join(outside, name), { recursive: true });
  return path.join(outside, name);
}

function run([program = '', ...args]: string[], options: SpawnSyncOptions, expectedStatus = 0): string {
  const result = spawnSync(program, args, { env: usersEnvironment, ...options, encoding: 'utf8', timeout: hangGuard });
  assert.ifError(result.error);
  assert.equal(result.status, expectedStatus, `${program} ${args.join(' ')}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

/** Uses an installed `itex` as a newcomer would: lints an example, finds a mistake, and draws text. */
function tryOut(itex: string[], cwd: string, env: NodeJS.ProcessEnv = usersEnvironment): void {
  const options = { cwd, env };
  fs.cpSync(inRoot('examples/thermostat'), path.join(cwd, 'thermostat'), { recursive: true });
  run([...itex, 'lint', '--strict', 'thermostat'], options);
  run([...itex, 'render', 'thermostat', '-o', 'main.png'], options);
  const { width, height } = PNG.sync.read(fs.readFileSync(path.join(cwd, 'main.png')));
  assert.deepEqual([width, height], [480, 272]);

  fs.appendFileSync(path.join(cwd, 'thermostat/TU480A.mnu'), 'SHOW(noSuchPage);\n');
  assert.match(run([...itex, 'lint', 'thermostat'], options, 1), /noSuchPage/);

  // White on black, so any light pixel shows that the font came with the package.
  fs.mkdirSync(path.join(cwd, 'text'));
  fs.writeFileSync(
    path.join(cwd, 'text/TU480A.mnu'),
    'STYLE(p,Page){back=black;} STYLE(t,Text){col=white;} PAGE(main,p){POSN(50,50); TEXT(word,"Hello",t);} SHOW(main);',
  );
  run([...itex, 'render', 'text', '-o', 'text.png'], options);
  assert.ok(PNG.sync.read(fs.readFileSync(path.join(cwd, 'text.png'))).data.some((value, index) => index % 4 === 0 && value > 200));
}

describe('outside the checkout, itex lints and renders', () => {
  after(() => fs.rmSync(outside, { recursive: true, force: true, maxRetries: 5 }));

  it('from the archive, with no dotnet on PATH', () => {
    const cwd = folder('archive é #1');
    const target = hostTarget();
    // Windows' own tar reads zip files; the one that comes with Git does not.
    const tar = process.platform === 'win32' ? path.join(process.env.SystemRoot ?? '', 'System32/tar.exe') : 'tar';
    run([tar, '-xf', archivePath(target)], { cwd });
    const nothing = folder('empty');
    tryOut([path.join(cwd, 'itex', target.executable)], cwd, { PATH: nothing, DOTNET_ROOT: nothing, SystemRoot: process.env.SystemRoot });
  });

  it('from the dotnet tool package', () => {
    const cwd = folder('tool');
    const source = path.dirname(toolPackagePath);
    // An empty cache, lest an earlier build of this version be used.
    const env = { ...usersEnvironment, NUGET_PACKAGES: folder('nuget') };
    run(['dotnet', 'tool', 'install', 'itex', '--version', version, '--source', source, '--tool-path', 'bin'], { cwd, env });
    tryOut([path.join(cwd, 'bin/itex')], cwd);
  });

  it('after npm install from a git URL', () => {
    // The files as they are now, committed or not.
    const repository = folder('repository');
    const files = run(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root }).split('\0');
    for (const file of files.filter((file) => file !== '' && fs.existsSync(inRoot(file))))
      fs.cpSync(inRoot(file), path.join(repository, file));
    const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Test']]) run([...git, ...args], { cwd: repository });

    const cwd = folder('npm');
    const npm = [process.execPath, npmScript()];
    fs.writeFileSync(path.join(cwd, 'package.json'), '{}');
    run([...npm, 'install', '--prefer-offline', `git+${pathToFileURL(repository).href}`], { cwd });
    tryOut([...npm, 'exec', '--offline', '--', 'itex'], cwd);
  });
});
