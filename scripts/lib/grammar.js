import { wordLists } from './wordLists.js';

const r = String.raw;
const name = r`[A-Za-z_]\w*`;
const hex = '[0-9A-Fa-f]';

/** @param {string[]} names */
const include = (...names) => names.map((name) => ({ include: `#${name}` }));

/**
 * @param {string} scope
 * @param {string} match
 */
const token = (scope, match) => ({ name: `${scope}.itex`, match });

/** @param {string[]} scopes */
const captures = (...scopes) => Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: `${scope}.itex` }]));

/**
 * The TextMate grammar. It colours what can be told without the project; the server's semantic tokens add the kind of each name.
 * Each bracket also ends where its statement must, so that one left open does not miscolour the rest of the file.
 */
export function grammar() {
  const words = wordLists();
  const repository = {
    statement: {
      patterns: [
        ...include('comment', 'setting'),
        token('storage.type.command', r`\b${words.defining}\b(?=\s*(\(|$))`),
        token('keyword.control.command', r`\b(${words.acting}\b(?=\s*(\(|$))|${words.bare}\b)`),
        token('entity.name.function.unknown', r`\b${name}(?=\s*\()`),
        token('keyword.control.redraw', ';;'),
        token('punctuation.terminator', ';'),
        ...include('arguments', 'string'),
      ],
    },
    comment: {
      patterns: [token('comment.line.double-slash', '//.*'), { name: 'comment.block.itex', begin: r`/\*`, end: r`\*/` }],
    },
    setting: {
      begin: r`\b(${name})\s*(=)`,
      beginCaptures: captures('variable.other.property', 'keyword.operator.assignment'),
      end: r`(?=[;}]|\b${name}\s*=)|$`,
      patterns: [
        token('support.constant.color', r`\b${words.colours}\b`),
        token('support.constant.property-value', r`\b${words.choices}\b`),
        ...include('value'),
      ],
    },
    arguments: {
      begin: r`\(`,
      end: r`\)|(?=[;{}\]])|^(?=\s*(${words.defining}|${words.acting})\s*\()`,
      patterns: [
        ...include('comment', 'inlineBlock'),
        // A format starts an argument. Anywhere else % is the remainder.
        { match: r`(?:^|(?<=[,(]))\s*(%[^%\s,();"]*%)`, captures: captures('constant.character.format.placeholder') },
        token('support.type.style', r`\b${words.styleTypes}(?=\s*\)\s*(\{|//|$))`),
        token('keyword.control.conditional', r`[?:]|\b${words.wordOperators}\b(?!\s*[,)])`),
        ...include('value', 'arguments'),
        token('keyword.operator', words.signOperators),
      ],
    },
    inlineBlock: { begin: r`\[`, end: r`\]|(?=\})`, patterns: include('statement') },
    value: {
      patterns: [
        ...include('comment', 'string'),
        token('constant.numeric.hex', r`\\\\${hex}+\b|\b0[xX]${hex}+\b`),
        // After a name, digits are indices: a.1.2 holds no float.
        { match: r`(?<=\w)\.(?:(\d+)|(${name}))`, captures: captures('constant.numeric.index', 'variable.other.property') },
        token('constant.numeric.decimal', r`((?<![\w)])[+-])?\b\d+(\.\d+)?\b`),
        token('support.type.data', r`\b${words.dataStyles}\b`),
        token('constant.language', r`\b${words.constants}\b`),
        token('variable.language', r`\b${words.builtIns}\b`),
        token('variable.other', r`\b${name}`),
      ],
    },
    string: {
      name: 'string.quoted.double.itex',
      begin: '"',
      end: '"|$',
      patterns: [
        // A colour or a start code among a path's options is one number, not a byte and some text.
        token('constant.numeric.hex', r`(?<=\w=)\\\\${hex}{3,8}(?=[&"])`),
        token('constant.character.escape', r`\\\\(${hex}{2}|[wm]<[^>"]*>|w${hex}{4}|m(${utf8Character()}))`),
      ],
    },
  };
  return { name: 'iTex', scopeName: 'source.itex', patterns: include('statement'), repository };
}

/** The first byte says how many follow. */
function utf8Character() {
  return `[Ff]${hex}{7}|[Ee]${hex}{5}|[CDcd]${hex}{3}|${hex}{2}`;
}
