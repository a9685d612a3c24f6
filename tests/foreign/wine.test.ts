import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { version } from '../../scripts/lib/paths.js';
import { Client } from '../dap/client.js';
import { copyScenarios, hangGuard } from './archive.js';
import { checkSerialDevice, doubler } from './serialDevice.js';
import { Wine } from './wine.js';

const redPage = 'STYLE(plain, Page) { back = red; } PAGE(home, plain) {} SHOW(home);\r\n';

function summaryOf(png: Buffer) {
  const { width, height, data } = PNG.sync.read(png);
  return { width, height, firstPixel: [...data.subarray(0, 3)] };
}

describe('the win-x64 archive, under Wine', () => {
  const wine = new Wine();
  after(() => wine.remove());
  const examples = wine.onDriveC('examples');
  const allPassed = copyScenarios(examples);

  /** Makes a folder on drive C:, and returns where it really is. */
  function folderWith(name: string, files: Record<string, string>): string {
    fs.mkdirSync(wine.onDriveC(name));
    for (const [file, text] of Object.entries(files)) fs.writeFileSync(wine.onDriveC(name, file), text);
    return wine.onDriveC(name);
  }

  it('has no command but those tested here', () => {
    const commands = wine
      .run(examples, ['--help'])
      .stdout.split('Commands:')[1]
      ?.match(/(?<=^ {2})\w+/gm);
    assert.deepEqual(commands?.sort(), ['dap', 'explore', 'export', 'format', 'lint', 'lsp', 'probe', 'render', 'rule', 'run', 'test']);
  });

  it('tells its version', () => assert.equal(wine.run(examples, ['--version']).stdout.trim(), version));

  it('explains a rule', () => assert.match(wine.run(examples, ['rule', 'undefined-name']).stdout, /ITX0201/));

  it('passes the scenarios, with the screenshots taken on Linux', () => assert.match(wine.run(examples, ['test']).stderr, allPassed));

  it('lints, with a baseline written on Linux', () => {
    const lint = ['lint', 'c:\\EXAMPLES\\stored', '--format', 'concise'];
    assert.match(wine.run(examples, lint, { status: 1 }).stdout, /start\.mnu:39:35: error: .*newer-firmware/);
    assert.doesNotMatch(wine.run(examples, [...lint, '--baseline', 'stored\\itex-baseline.json']).stdout, /newer-firmware/);
  });

  it('fixes a file, and keeps its line ends', () => {
    const folder = folderWith('fix é', { 'TU480A.mnu': `${redPage}LOAD(RS2, “Hello”);\r\n` });
    wine.run(folder, ['lint', '--fix']);
    assert.equal(fs.readFileSync(path.join(folder, 'TU480A.mnu'), 'utf8'), `${redPage}LOAD(RS2, "Hello");\r\n`);
  });

  it('formats the files that a wildcard names', () => {
    const folder = folderWith('format', { 'a.mnu': 'VAR(a,0,U8);\r\n', 'B.MNU': 'VAR(b,0,U8);\r\n', 'c.txt': 'VAR(c,0,U8);\r\n' });
    wine.run(folder, ['format', '*.mnu']);
    const texts = ['a.mnu', 'B.MNU', 'c.txt'].map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
    assert.deepEqual(texts, ['VAR(a, 0, U8);\r\n', 'VAR(b, 0, U8);\r\n', 'VAR(c,0,U8);\r\n']);
  });

  it('renders a page', () => {
    const folder = folderWith('render', { 'TU480A.mnu': redPage });
    wine.run(folder, ['render', '-o', 'out\\home.png']);
    assert.deepEqual(summaryOf(fs.readFileSync(path.join(folder, 'out/home.png'))), { width: 480, height: 272, firstPixel: [255, 0, 0] });
  });

  it('explores, and writes a scenario that fails', () => {
    const program = `VAR(n,0,U8); VAR(a,0,U8,8); KEY(keyAdd,[LOAD(a.n,1); CALC(n,n,1,"+");],40,40,TOUCH); ${redPage}`;
    const folder = folderWith('explore', { 'TU480A.mnu': program });
    const search = wine.run(folder, ['explore', '--runs', '100', '--seconds', '600', '-o', 'tests\\found'], { status: 1 });
    assert.match(search.stdout, /Tap keyAdd 9 times/);
    assert.match(wine.run(folder, ['test'], { status: 1 }).stdout, /Step 9 .*The index 8/);
  });

  it('exports to a drive letter', () => {
    const card = wine.addDrive('e:');
    wine.run(examples, ['export', 'thermostat', '-o', 'E:\\']);
    for (const name of ['TU480A.mnu', 'pages.mnu', 'cog.bmp']) {
      assert.deepEqual(fs.readFileSync(path.join(card, name)), fs.readFileSync(path.join(examples, 'thermostat', name)), name);
    }
  });

  it('writes the probe, and reads its answers from a log', () => {
    const folder = folderWith('probe', { 'TU480A.mnu': redPage });
    wine.run(folder, ['probe', '-o', '..\\probe card']);
    fs.writeFileSync(path.join(folder, 'log.txt'), wine.run(wine.onDriveC('probe card'), ['run', '--for', '60000'], { input: '' }).stdout);
    assert.match(wine.run(folder, ['probe', '--read', 'log.txt']).stdout, /Ascii32: \d+ characters measured, 32 pixels high/);
    assert.match(fs.readFileSync(path.join(folder, 'itex-module.json'), 'utf8'), /"calc-add": "23"/);
  });

  it('runs a program on stdio, and changes no line end', () => {
    const folder = folderWith('stdio', { 'TU480A.mnu': doubler });
    assert.equal(wine.run(folder, ['run', '--for', '100'], { input: '21\r' }).stdout, 'Ready\r\n42\r');
  });

  it('runs a program on a COM port, with DTR and RTS on', () =>
    checkSerialDevice((device, env) => {
      wine.addDevice('com42', device);
      return wine.start(folderWith('com', { 'TU480A.mnu': doubler }), ['run', '--port', 'RS2=COM42'], env);
    }));

  it('debugs a program whose paths the editor writes in another letter case', { timeout: hangGuard }, async (test) => {
    const folder = folderWith('debug é', { 'TU480A.mnu': 'VAR(n, 4, U8);\r\nINC("SDHC/more.mnu");\r\n', 'More.mnu': 'LOAD(n, 5);\r\n' });
    const client = new Client(wine.start(folder, ['dap']));
    test.after(() => client.itex.kill());
    await client.launch({ program: 'C:\\debug é' });
    await client.setBreakpointsRequest({ source: { path: 'c:\\DEBUG é\\more.mnu' }, breakpoints: [{ line: 1 }] });
    await client.configurationDoneRequest();
    await client.stopsAt('breakpoint', { line: 1, column: 1 });
    assert.match((await client.stack())[0]?.source?.path ?? '', /^c:\\debug é\\more\.mnu$/i);
    assert.equal(await client.value('n'), '4');
    await client.finish();
  });

  it("serves an editor that writes URIs as VS Code does, up to the preview's frame", { timeout: hangGuard }, async (test) => {
    const folder = folderWith('my é #1', { 'TU480A.mnu': 'INC("SDHC/pages.mnu");\r\n', 'Pages.mnu': redPage });
    const rootUri = 'file:///c%3A/my%20%C3%A9%20%231';
    const uri = `${rootUri}/Pages.mnu`;
    const itex = wine.start(folder, ['lsp', '--stdio']);
    test.after(() => itex.kill());
    itex.stderr.resume();
    const connection = createMessageConnection(itex.stdout, itex.stdin);
    connection.onRequest(() => null);
    const diagnosed = new Promise<{ uri: string; diagnostics: { message: string }[] }>((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', (published: Awaited<typeof diagnosed>) => {
        if (published.diagnostics.length > 0) resolve(published);
      });
    });
    const drawn = new Promise<string>((resolve) => {
      connection.onNotification('itex/preview/update', ({ sequence, frame }: { sequence: number; frame?: { png: string } }) => {
        if (frame) resolve(frame.png);
        else void connection.sendNotification('itex/preview/ack', { sequence });
      });
    });
    connection.listen();
    await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: { textDocument: { publishDiagnostics: {} } } });
    await connection.sendNotification('initialized', {});

    // The unsaved text must win over the file that the main file includes, which shows that both are known as one.
    const text = `${redPage.replace('red', 'blue')}FUNC(unused) { SHOW(nowhere); }\r\n`;
    await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'itex', version: 1, text } });
    const published = await diagnosed;
    // The protocol lets a server write the drive's colon either way.
    assert.equal(published.uri.replace('c:', 'c%3A'), uri);
    assert.ok(published.diagnostics.some(({ message }) => message.includes('nowhere')));

    const view = { visible: true, mode: 'interact', paused: false, speed: 1, thumbnails: false, variables: null };
    await connection.sendNotification('itex/preview/open', { uri: `${rootUri}/TU480A.mnu`, view });
    assert.deepEqual(summaryOf(Buffer.from(await drawn, 'base64')), { width: 480, height: 272, firstPixel: [0, 0, 255] });

    await connection.sendRequest('shutdown');
    const exited = once(itex, 'exit');
    await connection.sendNotification('exit');
    assert.deepEqual(await exited, [0, null]);
  });
});
