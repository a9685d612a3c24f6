import { inRoot, readJson } from './paths.js';

/**
 * The parts of a catalogue entry that the grammar needs.
 * @typedef {object} Entry
 * @property {string} name
 * @property {string[]} [aliases]
 * @property {string[]} [kinds]
 * @property {string} [body]
 * @property {boolean} [bare]
 * @property {object} [series]
 * @property {{ slots: { shape: string }[] }[]} [forms]
 * @property {Entry[]} [parameters]
 * @property {Entry[]} [choices]
 */

/**
 * @param {string} file
 * @param {string} key
 */
function entries(file, key) {
  const list = /** @type {Record<string, Entry[] | undefined>} */ (readJson(inRoot('schemas/catalogue', `${file}.json`)))[key];
  if (!list) throw new Error(`schemas/catalogue/${file}.json has no "${key}".`);
  return list;
}

/** @param {Entry} entry */
const spellings = (entry) => [entry.name, ...(entry.aliases ?? [])];

/**
 * A regular expression for any of the entries, the longest first. A numbered series stands for its name and any digits.
 * @param {Entry[]} list
 */
function anyOf(list) {
  const words = list.flatMap((entry) => spellings(entry).map((word) => word.replace(/\W/g, '\\$&') + (entry.series ? '\\d+' : '')));
  return `(?i:${[...new Set(words)].sort((a, b) => b.length - a.length).join('|')})`;
}

/** The catalogue's words, as regular expressions by the part that they play. */
export function wordLists() {
  const commands = entries('commands', 'commands');
  /** @param {Entry} command */
  const defines = (command) => command.body ?? command.forms?.some((form) => form.slots[0]?.shape === 'newName');
  const builtIns = entries('built-ins', 'builtIns');
  /** @param {string} kind */
  const builtInsOf = (kind) => builtIns.filter((builtIn) => builtIn.kinds?.includes(kind));
  const operators = entries('operators', 'operators');
  const tables = [
    ...entries('styles', 'lists'),
    ...entries('styles', 'types'),
    ...entries('setups', 'lists'),
    ...entries('setups', 'setups'),
  ];
  const choices = tables.flatMap((table) => table.parameters ?? []).flatMap((parameter) => parameter.choices ?? []);

  return {
    defining: anyOf(commands.filter(defines)),
    acting: anyOf(commands.filter((command) => !defines(command))),
    bare: anyOf(commands.filter((command) => command.bare)),
    styleTypes: anyOf(entries('styles', 'types')),
    dataStyles: `${anyOf(builtInsOf('dataStyle'))}${anyOf(entries('built-ins', 'dataSuffixes'))}?`,
    constants: anyOf(builtInsOf('constant')),
    builtIns: anyOf(builtIns),
    colours: anyOf(entries('colours', 'colours')),
    choices: anyOf(choices.filter((choice) => /^\D/.test(choice.name))),
    wordOperators: anyOf(operators.filter((operator) => /^\w/.test(operator.name))),
    signOperators: anyOf(operators.filter((operator) => /^\W/.test(operator.name))),
  };
}
