import { PNG } from 'pngjs';

export const colours = { black: '000000', blue: '0000FF', lime: '00FF00', red: 'FF0000', yellow: 'FFFF00' };

export function square(colour: string): Buffer {
  const image = new PNG({ width: 20, height: 20 });
  image.data.fill(Buffer.from(`${colour}FF`, 'hex'));
  return PNG.sync.write(image);
}

/** `add` counts and turns the lamp lime, `next` leads to a blue page, and the line `Y` on RS2 turns the lamp yellow. */
export const files = {
  'TU480A.mnu': String.raw`SETUP(RS2) { rxi = Y; proc = \\0D; procDel = Y; }
STYLE(dark, Page) { back = black; }
STYLE(light, Page) { back = blue; }
STYLE(label, Text) { curRel = TL; }
STYLE(picture, Image) { curRel = TL; }
STYLE(box, Draw) { type = box; back = red; col = red; curRel = TL; }
STYLE(glow, box) { back = red; }
VAR(count, 0, U8);
VAR(line, "", TXT);
VAR(left, 300, U16);
FUNC(fnAdd)
{
  CALC(count, count, 1, "+");
  LOAD(glow.back, lime);
  TEXT(shown, count);;
}
FUNC(fnLine)
{
  LOAD(line, RS2);
  LOAD(RS2, "got ", line, "\\0D");
  IF(line = "Y" ? [LOAD(glow.back, yellow);;]);
}
INT(receive, RS2RXC, fnLine);
INC("SDHC/pages.mnu");
SHOW(home);
`,
  'pages.mnu': `PAGE(home, dark)
{
  POSN(10, 10); TEXT(shown, count, label);
  POSN(20, 60); DRAW(lamp, 30, 30, glow);
  POSN(+60, +0); DRAW(twin, 30, 30, box);
  POSN(left, 60); DRAW(fixed, 30, 30, box);
  POSN(400, 10); IMG(logo, "SDHC/logo.png", picture);
  POSN(100, 200); KEY(add, fnAdd, 40, 40, TOUCH);
  POSN(200, 200); KEY(next, [SHOW(other);], 40, 40, TOUCH);
}
PAGE(other, light)
{
  POSN(50, 50); DRAW(spot, 20, 20, box);
}
`,
  'logo.png': square(colours.red),
  'second/TU800A.mnu': 'STYLE(plain, Page) { back = yellow; }\nPAGE(wide, plain) { }\nSHOW(wide);\n',
};
