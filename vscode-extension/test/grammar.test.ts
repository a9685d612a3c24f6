import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, describe, it } from 'node:test';
import * as oniguruma from 'vscode-oniguruma';
import * as textmate from 'vscode-textmate';
import commands from '../../schemas/catalogue/commands.json';
import colours from '../../schemas/catalogue/colours.json';
import escapes from '../../schemas/catalogue/escapes.json';
import operators from '../../schemas/catalogue/operators.json';
import { grammar } from '../../scripts/lib/grammar.js';
import { inRoot } from '../../scripts/lib/paths.js';

const r = String.raw;
let loaded: textmate.IGrammar;

/** Each token as its text and its innermost scope, and how many rules are still open at the end. */
function tokenize(source: string): { tokens: [string, string][]; depth: number } {
  let state = textmate.INITIAL;
  const tokens = source.split('\n').flatMap((line) => {
    const result = loaded.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map((token): [string, string] => [line.slice(token.startIndex, token.endIndex), token.scopes.at(-1) ?? '']);
  });
  return { tokens, depth: state.depth - 1 };
}

/** Checks the scope of the last token with each text. */
function check(source: string, expected: Record<string, string>): void {
  const scopes = Object.fromEntries(tokenize(source).tokens.map(([text, scope]) => [text, scope.replace(/\.itex$/, '')]));
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((text) => [text, scopes[text]])), expected, source);
}

describe('the grammar', () => {
  before(async () => {
    await oniguruma.loadWASM(fs.readFileSync(inRoot('node_modules/vscode-oniguruma/release/onig.wasm')));
    const registry = new textmate.Registry({
      onigLib: Promise.resolve(oniguruma),
      loadGrammar: () => Promise.resolve(textmate.parseRawGrammar(JSON.stringify(grammar()), 'itex.json')),
    });
    loaded = (await registry.loadGrammar('source.itex')) ?? assert.fail('The grammar did not load.');
  });

  it('knows every command, in any case', () => {
    for (const { name, bare } of commands.commands) {
      for (const word of [name, name.toLowerCase()]) {
        assert.match(tokenize(bare ? `${word};` : `${word}(a);`).tokens[0]?.[1] ?? '', /^(storage\.type|keyword\.control)\.command/, word);
      }
    }
  });

  it('knows every colour, escape and operator', () => {
    for (const { name } of colours.colours) check(`STYLE(s,Page){ back = ${name}; }`, { [name]: 'support.constant.color' });
    for (const { code } of escapes.escapes.filter(({ kind, name }) => kind !== 'prefix' && name !== 'lineBreak')) {
      check(`LOAD(t,"a${code}b");`, { [code]: 'constant.character.escape' });
    }
    for (const { name, operands } of operators.operators) {
      check(`IF(a ${name} b ? f);`, { [name]: operands === 'tests' ? 'keyword.control.conditional' : 'keyword.operator' });
    }
  });

  it('tells commands that define from those that act, and from unknown ones', () => {
    check('VAR(n,0,U8); LOAD(n,1);; NOPE(n);', {
      VAR: 'storage.type.command',
      LOAD: 'keyword.control.command',
      ';;': 'keyword.control.redraw',
      NOPE: 'entity.name.function.unknown',
    });
  });

  it('leaves names that look like other words alone', () => {
    check('LOAD(show, red, loader, or);', {
      show: 'variable.other',
      red: 'variable.other',
      loader: 'variable.other',
      or: 'variable.other',
    });
    check('SHOW(page);', { page: 'variable.other' });
  });

  it('colours a style', () => {
    check('STYLE(st, Text) // title\n{\n  curRel = TL; col = \\\\FF8800; font = myFont; size = 2\n}', {
      Text: 'support.type.style',
      '// title': 'comment.line.double-slash',
      curRel: 'variable.other.property',
      TL: 'support.constant.property-value',
      [r`\\FF8800`]: 'constant.numeric.hex',
      myFont: 'variable.other',
      2: 'constant.numeric.decimal',
    });
  });

  it('knows built-in names, their series and their suffixes', () => {
    check('VAR(a,0,flt2E); LOOP(l,FOREVER){ LOAD(TIMER12,rs2,K07,TIMERS); }', {
      flt2E: 'support.type.data',
      FOREVER: 'constant.language',
      TIMER12: 'variable.language',
      rs2: 'variable.language',
      K07: 'variable.language',
      TIMERS: 'variable.other',
    });
  });

  it('ends each escape where the module does', () => {
    check(r`LOAD(t,"\\0Adead\\w20ACface\\mC2ABbeef\n");`, {
      [r`\\0A`]: 'constant.character.escape',
      dead: 'string.quoted.double',
      [r`\\w20AC`]: 'constant.character.escape',
      face: 'string.quoted.double',
      [r`\\mC2AB`]: 'constant.character.escape',
      [r`beef\n`]: 'string.quoted.double',
    });
    check(r`LIB(i,"SDHC/a.bmp?back=\\FF00FF&scale=2");`, { [r`\\FF00FF`]: 'constant.numeric.hex' });
  });

  it('finds no comment in a string, and no string in a comment', () => {
    check('LOAD(t,"a//b"); /* "\n */ SHOW(p);', { 'a//b': 'string.quoted.double', SHOW: 'keyword.control.command' });
  });

  it('tells a format from the remainder', () => {
    check('LOAD(t, %H02%n, %*08X%n);', {
      '%H02%': 'constant.character.format.placeholder',
      '%*08X%': 'constant.character.format.placeholder',
    });
    check('IF(a%b%c?f);', { '%': 'keyword.operator', b: 'variable.other' });
  });

  it('tells indices from floats, and keeps the sign of a relative position', () => {
    check('LOAD(a.1.2, 3.5, RS2.baud); POSN(+10,-20);', {
      1: 'constant.numeric.index',
      2: 'constant.numeric.index',
      '3.5': 'constant.numeric.decimal',
      baud: 'variable.other.property',
      '+10': 'constant.numeric.decimal',
      '-20': 'constant.numeric.decimal',
    });
  });

  it('colours the commands of an inline block, and a test on a line of its own', () => {
    check('IF(a = 1 AND\n  b = 2 ? [SHOW(p);; IF(c ? [HIDE(q);]);] : other);', {
      b: 'variable.other',
      SHOW: 'keyword.control.command',
      HIDE: 'keyword.control.command',
      other: 'variable.other',
    });
  });

  for (const broken of ['LOAD(a,"text);', 'LOAD(a,1;', 'LOAD(a,1', 'FUNC(f){ IF(a ? [SHOW(p);); }', 'STYLE(s,Page){ back = red']) {
    it(`recovers on the line after ${broken}`, () => check(`${broken}\nWAIT(1);`, { WAIT: 'keyword.control.command' }));
  }

  it('knows every command of the examples, and closes all that it opens', () => {
    const files = fs.readdirSync(inRoot('examples'), { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.mnu'));
    assert.ok(files.length > 0);
    for (const file of files) {
      const { tokens, depth } = tokenize(fs.readFileSync(inRoot('examples', file), 'utf8'));
      assert.deepEqual([depth, tokens.filter(([, scope]) => scope.includes('unknown'))], [0, []], file);
    }
  });
});
