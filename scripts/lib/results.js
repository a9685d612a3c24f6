import fs from 'node:fs';
import path from 'node:path';
import { inRoot, readJson } from './paths.js';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

/** Each runner leaves its counts here: a `.trx` file from .NET, a `.json` file from Node. */
export const resultsFolder = inRoot('artifacts/test-results');

/** @param {string} name */
export function freshResultsFolder(name) {
  const folder = path.join(resultsFolder, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/**
 * @param {string} xml
 * @returns {Counts}
 */
export function countsInTrx(xml) {
  const outcomes = [...xml.matchAll(/<UnitTestResult\b[^<]*? outcome="(\w+)"/g)].map((match) => match[1]);
  const passed = outcomes.filter((outcome) => outcome === 'Passed').length;
  const skipped = outcomes.filter((outcome) => outcome === 'NotExecuted' || outcome === 'Inconclusive').length;
  return { passed, failed: outcomes.length - passed - skipped, skipped };
}

/**
 * The tests that failed, and the first line of a crash that ended the run.
 * @param {string} xml
 */
export function failuresInTrx(xml) {
  const tests = xml.matchAll(/<UnitTestResult\b[^<]*? testName="([^"]*)"[^<]*? outcome="(?!Passed")/g);
  const crashes = xml.matchAll(/<RunInfo\b[^<]*? outcome="Error"[^<]*<Text>([^<\r\n]*)/g);
  return [...tests, ...crashes].map((match) => match[1] ?? '');
}

/**
 * @param {string} folder
 * @param {string} suffix
 */
function filesUnder(folder, suffix) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names.filter((name) => name.endsWith(suffix)).map((name) => path.join(folder, name));
}

/** @param {string} folder */
const trxUnder = (folder) => filesUnder(folder, '.trx').map((file) => fs.readFileSync(file, 'utf8'));

/** @param {string} folder */
const nodeReportsUnder = (folder) =>
  filesUnder(folder, '.counts.json').map((file) => /** @type {Counts & { failures: string[] }} */ (readJson(file)));

/** @param {string} folder */
export function countsUnder(folder) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const counts of [...trxUnder(folder).map(countsInTrx), ...nodeReportsUnder(folder)]) {
    total.passed += counts.passed;
    total.failed += counts.failed;
    total.skipped += counts.skipped;
  }
  return total;
}

/** @param {string} folder */
export function failuresUnder(folder) {
  return [...trxUnder(folder).flatMap(failuresInTrx), ...nodeReportsUnder(folder).flatMap((report) => report.failures)];
}

/**
 * CI's closing lines. A skipped test counts as a failure, and so does a command that failed, or ran no test, with no failed test to show for it.
 * @param {{ name: string, succeeded: boolean, counts: Counts }[]} runs
 */
export function verdict(runs) {
  const lines = [];
  let passed = 0;
  let failed = 0;
  for (const { name, succeeded, counts } of runs) {
    passed += counts.passed;
    failed += counts.failed + counts.skipped;
    if (counts.skipped > 0) lines.push(`${name} skipped ${counts.skipped}, and CI allows no skipped test.`);
    if (counts.failed === 0 && (!succeeded || counts.passed === 0)) {
      lines.push(`${name} failed outside its tests, which counts as one failure.`);
      failed++;
    }
  }
  return { lines: [...lines, `${passed} passed, ${failed} failed`], passed: failed === 0 };
}
