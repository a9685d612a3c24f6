// How many of the planted faults `itex explore` finds, and by how many steps, beside plain random input.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { itexExecutable } from './editor.js';
import { plant, readPlantedFaults, type Place, type PlantedFault } from './plantedFaults.js';

interface Report {
  faults: (Place & { scenario: string })[];
}

export interface Finding {
  fault: PlantedFault;
  /** The number of steps that each way of searching reported; undefined if it missed the fault. */
  guided: number | undefined;
  random: number | undefined;
}

const noHurry = '3600';

/** Searches each planted fault for the default ten seconds, or for a number of runs, which gives the same result on any machine. */
export function exploring(work: string, runs: string | undefined): Finding[] {
  const limit = runs === undefined ? [] : ['--runs', runs, '--seconds', noHurry];
  return readPlantedFaults().map((fault) => {
    const folder = fs.mkdtempSync(path.join(work, 'fault-'));
    const place = plant(fault, folder);
    return { fault, guided: stepsTo(place, folder, limit), random: stepsTo(place, folder, [...limit, '--plain-random']) };
  });
}

function stepsTo(place: Place, folder: string, options: string[]): number | undefined {
  const search = spawnSync(itexExecutable, ['explore', '--format', 'json', ...options], { cwd: folder, encoding: 'utf8' });
  if (search.status !== 0 && search.status !== 1) throw new Error(`itex explore failed in ${folder}: ${search.stderr}`);
  const found = (JSON.parse(search.stdout) as Report).faults.find(({ file, line }) => file === place.file && line === place.line);
  return found && (JSON.parse(found.scenario) as { steps: unknown[] }).steps.length;
}
