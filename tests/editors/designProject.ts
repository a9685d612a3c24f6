import assert from 'node:assert/strict';
import { DesignPane } from './harness/designPane.js';
import { eventually, type Workbench } from './harness/index.js';

// With the line ends of Windows.
export const styles = `STYLE(stPage, Page) { back = black; }
STYLE(stText, Text) { font = Ascii16; col = white; }
STYLE(stBox, Draw) { type = box; back = red; col = red; }
STYLE(stEdged, stBox) { col = yellow; }
`.replaceAll('\n', '\r\n');

// The button covers 60 to 139 across, and 180 to 219 down.
export const pages = `PAGE(pgMain, stPage)
{
    POSN(100, 200);
    DRAW(boxGo, 80, 40, stBox);
    TEXT(txtGo, "Go", stText);
    KEY(keyGo, [SHOW(pgOther);], 80, 40, TOUCH);
    POSN(300, 60); DRAW(boxA, 40, 40, stBox); // A comment.
    POSN(370, 110); DRAW(boxB, 40, 40, stEdged);
    POSN(100, 40); TEXT(txtTitle, "Title", stText);
    POSN(400, 230); TEXT(txtAlarm, "Alarm", stText);
}
PAGE(pgOther, stPage)
{
    POSN(50, 50); DRAW(boxC, 20, 20, stEdged);
}
HIDE(txtAlarm);
`;

export const files = {
  'TU480A.mnu': 'INC("SDHC/styles.mnu");\nINC("SDHC/pages.mnu");\nSHOW(pgMain);\n',
  'styles.mnu': styles,
  'pages.mnu': pages,
};
export const button = ['boxGo', 'txtGo', 'keyGo'];

export async function design(vscode: Workbench): Promise<DesignPane> {
  await vscode.reset();
  for (const [file, text] of Object.entries(files)) {
    if (vscode.read(file) !== text) vscode.write(file, text);
  }
  return DesignPane.open(vscode, 'pages.mnu');
}

export async function pagesRead(vscode: Workbench, ...changes: [string, string][]): Promise<void> {
  const expected = changes.reduce((text, [before, after]) => text.replace(before, after), pages);
  await eventually(async () => assert.equal(await vscode.shownText('pages.mnu'), expected));
}

export async function pagesMatch(vscode: Workbench, pattern: RegExp): Promise<void> {
  await eventually(async () => assert.match(await vscode.shownText('pages.mnu'), pattern));
}
