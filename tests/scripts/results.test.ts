import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/paths.js';
import { countsInTrx, countsUnder, failuresInTrx, failuresUnder, verdict } from '../../scripts/lib/results.js';
import { nodeTestArguments } from '../../scripts/lib/testRunners.js';

describe('counting tests', () => {
  it("reads each outcome of .NET's report", () => {
    const results = ['Passed', 'Passed', 'Failed', 'Timeout', 'NotExecuted'].map(
      (outcome) => `<UnitTestResult testName="a>b" outcome="${outcome}" />`,
    );
    assert.deepEqual(countsInTrx(`${results.join('')}<ResultSummary outcome="Failed" />`), { passed: 2, failed: 2, skipped: 1 });
  });

  it("names the failed tests of .NET's report, and a crash of its test host", () => {
    const xml = `
      <UnitTestResult id="1" testName="Works" outcome="Passed" /><UnitTestResult id="2" testName="Breaks" outcome="Failed" />
      <RunInfo computerName="a" outcome="Warning" timestamp="1"><Text>A log line</Text></RunInfo>
      <RunInfo computerName="a" outcome="Error" timestamp="2">
        <Text>Test host process crashed
   at Somewhere</Text></RunInfo>`;
    assert.deepEqual(failuresInTrx(xml), ['Breaks', 'Test host process crashed']);
  });

  it("counts the tests of Node's runner, and not their suites", (test) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-'));
    test.after(() => fs.rmSync(folder, { recursive: true }));
    const file = path.join(folder, 'sample.test.mjs');
    fs.writeFileSync(
      file,
      `import { describe, it } from 'node:test';
      describe('suite', () => { it('a', () => {}); it('b', () => {}); it('c', () => { throw 1; }); it.skip('d'); it.todo('e'); });`,
    );
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
    spawnSync(process.execPath, nodeTestArguments([file], path.join(folder, 'node.counts.json')), { cwd: root, env });
    assert.deepEqual(countsUnder(folder), { passed: 2, failed: 1, skipped: 2 });
    assert.deepEqual(failuresUnder(folder), ['c', 'suite']);
  });
});

describe("CI's verdict", () => {
  const run = (succeeded: boolean, passed: number, failed = 0, skipped = 0) => ({
    name: 'x',
    succeeded,
    counts: { passed, failed, skipped },
  });
  const ending = (...runs: ReturnType<typeof run>[]) => [verdict(runs).lines.at(-1), verdict(runs).passed];

  it('sums the runs', () => assert.deepEqual(ending(run(true, 3), run(true, 4)), ['7 passed, 0 failed', true]));
  it('fails for a failed test', () => assert.deepEqual(ending(run(false, 3, 2), run(true, 4)), ['7 passed, 2 failed', false]));
  it('fails for a skipped test', () => assert.deepEqual(ending(run(true, 3, 0, 1)), ['3 passed, 1 failed', false]));
  it('fails for a failed check', () => assert.deepEqual(ending(run(false, 3)), ['3 passed, 1 failed', false]));
  it('fails when no test ran', () => assert.deepEqual(ending(run(true, 0)), ['0 passed, 1 failed', false]));
});
