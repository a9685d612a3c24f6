import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { describe } from 'node:test';
import { PNG } from 'pngjs';
import { eventually, sharedVSCode, until } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';
import { colours, files } from './previewProject.js';

describe('the preview in interact mode', () => {
  const test = sharedVSCode('preview', { files });

  test('opens from the title button at the page under the cursor, and its pixels change after an edit', async (vscode) => {
    await vscode.openAt('pages.mnu', 'spot');
    await vscode.page.getByRole('button', { name: /^Open Preview to the Side/ }).click();
    const pane = new PreviewPane(vscode);
    await pane.shows(60, 60, colours.red);
    await pane.shows(160, 60, colours.blue);
    await pane.retype('pages.mnu', '50, 50', '150, 50');
    await pane.shows(160, 60, colours.red);
    await pane.shows(60, 60, colours.blue);
  });

  test('opens at the page of a code lens', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'pages.mnu');
    await pane.shows(0, 0, colours.black);
    await vscode.editor('pages.mnu').locator('.codelens-decoration a', { hasText: 'Preview' }).last().click();
    await pane.shows(0, 0, colours.blue);
  });

  test('runs a tapped key, by mouse and by keyboard, and shows the value change', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Variables');
    await pane.hasValue('count', '0');
    await pane.tap(100, 200);
    await pane.hasValue('count', '1');
    await pane.shows(35, 75, colours.lime);

    await pane.root.getByLabel('Value of count').fill('41');
    await vscode.page.keyboard.press('Enter');
    await pane.button('key add').press('Enter');
    await pane.hasValue('count', '42');
    await pane.button('Restart').click();
    await pane.hasValue('count', '0');
  });

  test('sends a line and shows the screen change, with markup as text', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Serial');
    const send = async (text: string) => {
      await pane.root.getByLabel('Text to send').fill(text);
      await vscode.page.keyboard.press('Enter');
    };
    await pane.shows(35, 75, colours.red);
    await send(String.raw`\\59`);
    await pane.shows(35, 75, colours.yellow);

    await send('<b>bold</b>');
    const log = pane.root.getByRole('log');
    await log.getByText(String.raw`got <b>bold</b>\\0D`).waitFor();
    await pane.button('Hex').click();
    await log.getByText('67 6F 74 20 59 0D').waitFor();
    await pane.tab('Variables');
    await pane.hasValue('line', '<b>bold</b>');
    assert.equal(await pane.root.locator('b').count(), 0);
    const policy = await pane.root.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
    assert.match(policy ?? '', /^default-src 'none'; script-src 'nonce-[^']+';/);
    assert.doesNotMatch(policy ?? '', /unsafe/);
  });

  test('goes to the page that is typed in', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'pages.mnu');
    await pane.shows(0, 0, colours.black);
    await pane.retype('pages.mnu', '50, 50', '150, 50');
    await pane.shows(160, 60, colours.red);
    await pane.shows(0, 0, colours.blue);
  });

  test('the Serial tab has a history, repeats a line, marks a restart and dropped bytes, and clears', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Serial');
    const box = pane.root.getByLabel('Text to send');
    const log = pane.root.getByRole('log');
    for (const line of ['one', 'two']) {
      await box.fill(line);
      await box.press('Enter');
      await log.getByText(`got ${line}`).waitFor();
    }
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowUp']) await box.press(key);
    assert.equal(await box.inputValue(), 'one');

    await pane.root.getByLabel('How often').selectOption('Every 0.1 s');
    await box.press('Enter');
    await log.getByText('got one').nth(3).waitFor();
    await pane.button('Stop sending').click();
    await pane.root.getByLabel('How often').selectOption('Once');

    await pane.retype('TU480A.mnu', 'rxi = Y', 'rxi = N');
    await log.locator('.lost').first().waitFor();
    await pane.button('Restart').click();
    await log.getByText('Restarted').first().waitFor();
    await box.fill('three');
    await box.press('Enter');
    await log.locator('.lost', { hasText: 'three' }).waitFor();
    await vscode.screenshot('serial-tab');
    await pane.button('Clear the traffic').click();
    await eventually(async () => assert.equal(await log.textContent(), ''));
  });

  test('attaches a port to TCP on request, and closes it with the preview', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Serial');
    await pane.button('Attach to TCP or a serial device').click();
    await vscode.page.locator('.quick-input-box input').fill('tcp:0');
    await vscode.page.keyboard.press('Enter');
    const port = Number((await pane.root.getByText('Attached to 127.0.0.1:').innerText()).split(':')[1]);
    const host = net.connect(port, '127.0.0.1');
    host.write('Y\r');
    assert.equal(String((await once(host, 'data'))[0]), 'got Y\r');
    await pane.shows(35, 75, colours.yellow);
    host.on('error', () => undefined);
    await vscode.reset();
    await until('the connection to close', () => host.closed);
  });

  test('records a scenario that `itex test` and the Test Explorer pass', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.button('Record a scenario').click();
    await pane.button('Stop recording and save').waitFor();
    await pane.tap(100, 200);
    await pane.tap(200, 200);
    await pane.shows(0, 0, colours.blue);
    await pane.button('Stop recording and save').click();
    await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await vscode.editor('recording.itextest.json').waitFor();

    const scenario = vscode.read('recording.itextest.json');
    assert.match(scenario, /"(tap|hold)": "add"[^]*"count": 1[^]*"page": "other"/);
    assert.match(execFileSync(process.env.ITEX_EXE ?? '', ['test', vscode.folder], { encoding: 'utf8', stdio: 'pipe' }), /^pass/);

    vscode.write('wrong.itextest.json', scenario.replace('"count": 1', '"count": 2'));
    await vscode.command('Testing: Focus on Test Explorer View');
    const row = (label: RegExp) => vscode.page.locator('.test-explorer').getByRole('treeitem', { name: label });
    await row(/^wrong/).waitFor();
    await vscode.command('Test: Run All Tests');
    await row(/^recording \(Passed\)/).waitFor();
    await row(/^wrong \(Failed\)/).waitFor();
    await vscode.command('View: Toggle Panel Visibility');
  });

  test('lists pages, maps their keys, and saves and copies the frame', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.button('Overview of all pages').click();
    await pane.root.getByRole('img', { name: 'home to other: next' }).waitFor({ state: 'attached' });
    await pane.root.getByRole('group', { name: 'Overview' }).getByRole('button', { name: 'other' }).click();
    await pane.shows(0, 0, colours.blue);
    await pane.root.getByRole('tabpanel').getByRole('button', { name: 'home' }).click();
    await pane.shows(0, 0, colours.black);

    await pane.button('Copy the frame').click();
    await pane.root.getByText('Copied the frame.').waitFor();
    assert.deepEqual(await vscode.page.evaluate(async () => (await navigator.clipboard.read())[0]?.types), ['image/png']);

    await pane.button('Save the frame as a PNG').click();
    await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    const saved = await eventually(() => PNG.sync.read(fs.readFileSync(path.join(vscode.folder, 'home.png'))));
    assert.deepEqual([saved.width, saved.height, saved.data.readUInt32BE(4 * (75 * 480 + 35))], [480, 272, 0xff0000ff]);
  });

  test('draws the thumbnail of an edited page again, and keeps the others', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'pages.mnu');
    await pane.tab('Pages');
    const thumbnail = (name: string) => pane.root.getByRole('tabpanel').getByRole('button', { name }).locator('img').getAttribute('src');
    const [home, other] = [await thumbnail('home'), await thumbnail('other')];
    await pane.retype('pages.mnu', '50, 50', '150, 50');
    await eventually(async () => assert.notEqual(await thumbnail('other'), other));
    assert.equal(await thumbnail('home'), home);
  });

  test('shows a run-time error with a link to its line', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.retype('TU480A.mnu', '1, "+"', '0, "/"');
    await vscode.open('pages.mnu');
    const notice = pane.root.locator('.notice', { hasText: 'The program stopped.' });
    await eventually(async () => {
      await pane.tap(100, 200);
      await notice.waitFor({ timeout: 2000 });
    });
    await notice.getByRole('button', { name: 'TU480A.mnu:13' }).first().click();
    await pane.reveals('TU480A.mnu', 13);
  });

  test('leaves completion working beside a program that floods a port', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Serial');
    await pane.retype('TU480A.mnu', 'SHOW(home);', 'SHOW(home); LOOP(spin, FOREVER) { RUN(fnAdd); LOAD(RS2, "flood ", count, line); }');
    await pane.root.getByText('earlier bytes not shown').waitFor();
    await vscode.page.keyboard.type(' WAI');
    await vscode.page.keyboard.press('Control+Space');
    await vscode.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'WAIT' }).first().waitFor();
    assert.ok((await pane.root.locator('.traffic').count()) <= 200);
  });
});

describe('the preview in an untrusted workspace', () => {
  const test = sharedVSCode('preview-untrusted', { files, untrusted: true });

  test('runs, but opens no port', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.shows(35, 75, colours.red);
    await pane.tab('Serial');
    await pane.button('Attach to TCP or a serial device').click();
    await vscode.notification('An untrusted workspace cannot open a port.').waitFor();
    assert.equal(await vscode.page.locator('.quick-input-widget:visible').count(), 0);
  });
});
