// Proves that each planted fault is real, and that neither lint nor the example's own scenarios show it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { inRoot, releaseExecutable } from '../../scripts/lib/paths.js';
import { plant, readPlantedFaults, type Place, type PlantedFault } from './plantedFaults.js';

const faults = readPlantedFaults();
const folderOf = (fault: PlantedFault) => `planted/${fault.example}-${fault.name}`;
const proofOf = (fault: PlantedFault) => `${folderOf(fault)}/proof.itextest.json`;
const controlOf = (fault: PlantedFault) => `unchanged/${fault.example}/${fault.name}.itextest.json`;

describe('the planted faults', () => {
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-faults-'));
  const places = new Map<PlantedFault, Place>();
  const itex = (...args: string[]) => spawnSync(process.env.ITEX_EXE ?? releaseExecutable, args, { cwd: work, encoding: 'utf8' });

  before(() => {
    fs.cpSync(inRoot('examples'), path.join(work, 'unchanged'), { recursive: true });
    for (const fault of faults) {
      places.set(fault, plant(fault, path.join(work, folderOf(fault))));
      const scenario = JSON.stringify({ steps: fault.steps });
      fs.writeFileSync(path.join(work, proofOf(fault)), scenario);
      fs.writeFileSync(path.join(work, controlOf(fault)), scenario);
    }
  });

  after(() => fs.rmSync(work, { recursive: true, force: true }));

  test('are at least 40, and their steps set no variable', () => {
    assert.ok(new Set(faults.map(folderOf)).size >= 40);
    const namesSet = faults.flatMap((fault) => fault.steps).flatMap((step) => Object.keys(step.set ?? {}));
    for (const name of namesSet) assert.match(name, /^(ADC\d|K\d\d|ENC\dVAL)$/);
  });

  test('have no lint finding', () => {
    const result = itex('lint', 'planted', '--format', 'concise');
    assert.equal(result.stdout, '');
    assert.equal(result.status, 0, result.stderr);
  });

  test('each stop the program at the planted place', () => {
    const reports = itex('test', ...faults.map(proofOf)).stdout.split(/^(?=pass|FAIL)/m);
    const missed = faults.flatMap((fault) => {
      const report = reports.find((text) => text.includes(proofOf(fault))) ?? `${proofOf(fault)} did not run.`;
      const place = places.get(fault);
      const stop = report.split('\n').find((line) => line.includes(`${folderOf(fault)}/${place?.file}:${place?.line}:`));
      return stop?.includes(fault.message) ? [] : [report];
    });
    assert.deepEqual(missed, []);
  });

  test('have steps that pass on the unchanged example', () => {
    const result = itex('test', ...faults.map(controlOf));
    assert.equal(result.status, 0, result.stdout + result.stderr);
  });

  test("are not reached by the examples' own scenarios", () => {
    const result = itex('test', ...faults.map((fault) => `${folderOf(fault)}/tests`));
    assert.equal(result.status, 0, result.stdout.replace(/^pass.*\n/gm, '') + result.stderr);
  });
});
