import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import { archivePath, vsixPath } from '../../scripts/lib/paths.js';
import type { Target } from '../../scripts/lib/targets.js';
import { nativePlatformOf, readyToRunPlatformOf } from './binaryFormat.js';
import { unpack } from './unpack.js';

export function read(files: Map<string, Buffer>, name: string): Buffer {
  return files.get(name) ?? assert.fail(`${name} is missing.`);
}

export function checkNotices(text: string): void {
  for (const name of ['dejavu-fonts-ttf', 'SkiaSharp', 'OmniSharp', 'Serilog', 'Bitstream Vera', 'Apache License']) {
    assert.ok(text.includes(name), `The notices lack ${name}.`);
  }
}

function checkServer(files: Map<string, Buffer>, folder: string, target: Target): void {
  const natives = [...files].flatMap(([name, bytes]) => {
    const platform = nativePlatformOf(bytes);
    return platform ? [{ name: path.posix.relative(folder, name), platform }] : [];
  });
  const fitting = target.runtime.startsWith('osx') ? [target.runtime, 'osx-universal'] : [target.runtime];
  assert.deepEqual(
    natives.filter(({ platform }) => !fitting.includes(platform)),
    [],
  );
  for (const needed of [target.executable, 'coreclr.', 'hostfxr.', 'libSkiaSharp.']) {
    assert.ok(
      natives.some(({ name }) => name.startsWith(needed) || name.startsWith(`lib${needed}`)),
      `${needed} is missing.`,
    );
  }

  for (const assembly of ['itex.r2r.dll', 'itex.dll', 'Itex.Language.dll', 'OmniSharp.Extensions.LanguageServer.dll']) {
    assert.equal(readyToRunPlatformOf(read(files, `${folder}/${assembly}`)), target.runtime, assembly);
  }
  assert.match(read(files, `${folder}/itex.runtimeconfig.json`).toString(), /"System\.Globalization\.Invariant": true/);
  assert.ok(![...files].some(([name, bytes]) => name.endsWith('libSkiaSharp.so') && bytes.includes('libfontconfig.so')));
  assert.ok(![...files.keys()].some((name) => name.endsWith('libSkiaSharp.pdb')));
  assert.match(read(files, `${folder}/LICENSE.txt`).toString(), /MIT/);
  const notices = read(files, `${folder}/THIRD-PARTY-NOTICES.txt`).toString();
  checkNotices(notices);
  assert.ok(notices.includes(`Microsoft.NETCore.App.Runtime.${target.runtime}`));
}

/** Declares the tests of a platform's archive and .vsix. */
export function testPackagesOf(target: Target): void {
  it(`the archive for ${target.runtime} is self-contained, precompiled and for that platform alone`, () => {
    checkServer(unpack(archivePath(target)), 'itex', target);
  });

  it(`the .vsix for ${target.runtime} has such a server, and each file that its manifest names`, () => {
    const files = unpack(vsixPath(target));
    checkServer(files, 'extension/server', target);
    assert.ok(read(files, 'extension.vsixmanifest').includes(`TargetPlatform="${target.vscode}"`));
    assert.match(read(files, 'extension/THIRD-PARTY-NOTICES.txt').toString(), /vscode-languageclient/);

    const named = [
      ...read(files, 'extension/package.json')
        .toString()
        .matchAll(/"(?:\.\/)?([\w./-]+\.(?:js|json|md|png|svg))"/g),
    ];
    const usersFiles = ['itex.json', 'itex-module.json'];
    const paths = named.map((match) => String(match[1])).filter((name) => !usersFiles.includes(name));
    assert.ok(paths.includes('schemas/itex.schema.json') && paths.includes('dist/extension.js'));
    for (const name of [...paths, 'dist/webview.js', 'examples/keypad/TU480A.mnu', 'examples/keypad/key.png'])
      read(files, `extension/${name}`);
  });
}
