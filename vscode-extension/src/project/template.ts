import type { Module } from './modules';

/** The file of a new project that is worth seeing first. Each example has one too. */
export const pagesFile = 'pages.mnu';

/** A small working project for the module, as text by file name: a counter with two keys, and a scenario that tests it. */
export function template({ width, height, mainFiles: [mainFile = ''] }: Module): Record<string, string> {
  const x = width / 2;
  const y = height / 2;
  return {
    [mainFile]: `// The module runs this file at power-on, from top to bottom.
// A name exists once its command has run, so the styles come before the pages.
INC("SDHC/styles.mnu");
INC("SDHC/${pagesFile}");

SHOW(pgMain);
`,

    'styles.mnu': String.raw`STYLE(stPage, Page)
{
    back = \\102030;
}

STYLE(stText, Text)
{
    font = Ascii16;
    col = white;
}

// A style can start from another.
STYLE(stLarge, stText)
{
    font = Ascii32;
}

STYLE(stButton, Draw)
{
    type = box;
    back = \\1F6FEB;
    col = \\58A6FF;
}
`,

    [pagesFile]: `VAR(count, 0, S16);

// Change anything here, and the preview follows.
PAGE(pgMain, stPage)
{
    POSN(${x}, ${y - 80}); TEXT(txtTitle, "Hello, iTex", stText);
    POSN(${x}, ${y - 20}); TEXT(txtCount, count, stLarge);

    POSN(${x - 60}, ${y + 60});
    DRAW(boxDown, 100, 56, stButton);
    TEXT(txtDown, "-", stLarge);
    KEY(keyDown, fnDown, 100, 56, TOUCH);

    POSN(${x + 60}, ${y + 60});
    DRAW(boxUp, 100, 56, stButton);
    TEXT(txtUp, "+", stLarge);
    KEY(keyUp, fnUp, 100, 56, TOUCH);
}

// A command that ends with two semicolons also redraws the screen.
FUNC(fnDown)
{
    CALC(count, count, 1, "-");
    TEXT(txtCount, count);;
}

FUNC(fnUp)
{
    CALC(count, count, 1, "+");
    TEXT(txtCount, count);;
}
`,

    'counter.itextest.json': `{
  "steps": [
    { "tap": "keyUp" },
    { "tap": "keyUp" },
    { "tap": "keyDown" },
    { "expect": { "page": "pgMain", "values": { "count": 1, "txtCount": "1" } } }
  ]
}
`,
  };
}
