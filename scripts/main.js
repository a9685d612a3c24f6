// The entry of every `npm run` command. Old versions of Node must be able to parse this file, to be told that they are old.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`iTex needs Node.js 20.19 or later, and this is ${process.versions.node}: install a newer one from https://nodejs.org.`);
  process.exit(1);
}

void import('./lib/dispatch.js').then((module) => module.dispatch(process.argv.slice(2)));
