import { Failure } from './run.js';

/**
 * Runs the default export of `scripts/commands/<name>.js`.
 * Commands import npm packages only after `installDependencies`, since a fresh clone has none.
 * @param {string[]} argv
 */
export async function dispatch([name = '', ...args]) {
  try {
    /** @type {unknown} */
    const module = await import(`../commands/${name}.js`);
    await /** @type {{ default: (args: string[]) => Promise<void> | void }} */ (module).default(args);
  } catch (error) {
    const wrongCall = error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
    if (!wrongCall && !(error instanceof Failure)) throw error;
    console.error(error.message);
    process.exitCode = wrongCall ? 2 : 1;
  }
}
