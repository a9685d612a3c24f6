// `npm run bench -- [speed] [peers] [scale] [preview] [design] [timeline] [memory] [explore]`:
// prints the tables of docs/performance.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { designing } from './designing.js';
import { cssServer, itexServer, type Server } from './editor.js';
import { exploring, type Finding } from './exploring.js';
import { asking, biomeLint, editing, hookLint, itexLint, linting, lintingInTurns, startUp } from './measures.js';
import { photoProject } from './photoProject.js';
import { memoryOverEdits, previewing } from './preview.js';
import { itexProject, styleSheet, thermostat, type Input, type Shape } from './projects.js';
import { median } from './statistics.js';
import { memoryWithHost, previewingAfterUse, steppingBack } from './timeline.js';

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-bench-'));
const project = (shape: Shape) => itexProject(fs.mkdtempSync(path.join(work, 'itex-')), shape);
const example = () => thermostat(fs.mkdtempSync(path.join(work, 'thermostat-')));
const sheet = (lines: number) => styleSheet(fs.mkdtempSync(path.join(work, 'css-')), lines);

const figure = (value: number) => (value < 10 ? value.toFixed(1) : Math.round(value).toLocaleString('en'));
const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
const range = (values: number[], show: (value: number) => string) => `${show(Math.min(...values))} to ${show(Math.max(...values))}`;
const verdict = (isMet: boolean) => (isMet ? 'met' : '**missed**');

function table(...heads: string[]) {
  console.log();
  row(...heads);
  row(...heads.map(() => '---'));
}

interface Pair {
  own: number;
  other: number;
}

const sizes = [1_000, 10_000, 100_000];
const edits = (lines: number) => (lines > 10_000 ? 20 : 100);

const parts: Record<string, () => Promise<void> | void> = {
  async speed() {
    const [ours, large, css, small] = [project({ lines: 10_000 }), project({ lines: 100_000 }), sheet(10_000), example()];
    const edit = async (server: Server, input: Input, lines: number) => (await editing(server, input, edits(lines))).time;
    const ourEdit = () => edit(itexServer, ours, 10_000);
    const rows: [name: string, most: number, measure: () => Promise<Pair> | Pair][] = [
      [
        "Edit to diagnostics, against VS Code's CSS server",
        0.12,
        async () => ({ own: await ourEdit(), other: await edit(cssServer, css, 10_000) }),
      ],
      [
        'Start to first diagnostics, against the same',
        0.8,
        async () => ({ own: await startUp(itexServer, ours), other: await startUp(cssServer, css) }),
      ],
      ['`itex lint`, against Biome', 2, () => lintingInTurns([itexLint, ours], [biomeLint, css])],
      [
        'An edit at 100,000 lines, against one at 10,000',
        10,
        async () => ({ own: await edit(itexServer, large, 100_000), other: await ourEdit() }),
      ],
      [
        "The pre-commit hook's `itex`, against the archive's, on the thermostat",
        1.2,
        () => lintingInTurns([hookLint, small], [itexLint, small]),
      ],
    ];
    table('The range of three runs', 'Time', 'Compared with', 'Ratio', 'Target');
    for (const [name, most, measure] of rows) {
      const runs: Pair[] = [];
      while (runs.length < 3) runs.push(await measure());
      const ratios = runs.map((run) => run.own / run.other);
      const times = (side: 'own' | 'other') =>
        `${range(
          runs.map((run) => run[side]),
          figure,
        )} ms`;
      const ratio = range(ratios, (value) => `${value.toFixed(2)}x`);
      row(name, times('own'), times('other'), ratio, `${most}x: ${verdict(Math.max(...ratios) <= most)}`);
    }
  },

  async peers() {
    const [ours, css] = [project({ lines: 10_000 }), sheet(10_000)];
    const compare = (name: string, own: number, peer: number, most: number) =>
      row(name, `${figure(own)} ms`, `${figure(peer)} ms`, `${(own / peer).toFixed(2)}x`, `${most}x: ${verdict(own <= most * peer)}`);
    table('One file of 10,000 lines', 'iTex', 'Peer', 'Ratio', 'Target');
    for (const feature of ['completion', 'hover'] as const) {
      const [own, peer] = [await asking(itexServer, ours, feature), await asking(cssServer, css, feature)];
      compare(`A ${feature}, 95th percentile`, own.settled, peer.settled, 1);
      compare(`A ${feature} straight after an edit, 95th percentile`, own.typing, peer.typing, 1);
    }
  },

  async scale() {
    const shapes = { 'One file': {}, 'Many files': { split: true }, 'One file with mistakes': { mistakes: true } };
    const growth = (name: string, results: { time: number; memory: number }[], isOurs = true) => {
      const steps = results
        .slice(1)
        .flatMap(({ time, memory }, i) => [time / (results[i]?.time ?? NaN), memory / (results[i]?.memory ?? NaN)]);
      const worst = Math.max(...steps.filter((step) => !Number.isNaN(step)));
      const cells = results.map(({ time, memory }) => `${figure(time)} ms, ${figure(memory)} MB`);
      row(name, ...cells, `${worst.toFixed(1)}x${isOurs ? `: ${verdict(worst <= 10)}` : ''}`);
    };
    const bySize = async <T>(measure: (lines: number) => Promise<T>) => {
      const results: T[] = [];
      for (const lines of sizes) results.push(await measure(lines));
      return results;
    };
    table('Time, peak memory', ...sizes.map((lines) => `${figure(lines)} lines`), 'Worst step (target 10x)');
    for (const [name, shape] of Object.entries(shapes)) {
      growth(`${name}: lint`, await bySize((lines) => linting(itexLint, project({ lines, ...shape }), 'mistakes' in shape ? 1 : 0)));
      growth(`${name}: edit`, await bySize((lines) => editing(itexServer, project({ lines, ...shape }), edits(lines))));
    }
    growth('Biome: lint', await bySize((lines) => linting(biomeLint, sheet(lines), 0)), false);
    growth('CSS server: edit', await bySize((lines) => editing(cssServer, sheet(lines), edits(lines))), false);
  },

  async preview() {
    const { edit, tap } = await previewing(project({ lines: 10_000 }));
    table('Preview of 10,000 lines at 800x480', 'iTex', 'Target');
    row('Edit to frame', `${figure(edit)} ms`, `100 ms: ${verdict(edit <= 100)}`);
    row('Tap to frame', `${figure(tap)} ms`, `33 ms: ${verdict(tap <= 33)}`);
  },

  async design() {
    const [photographs, css] = [photoProject(fs.mkdtempSync(path.join(work, 'photos-'))), sheet(10_000)];
    const runs: (Awaited<ReturnType<typeof designing>> & { css: number })[] = [];
    while (runs.length < 3) runs.push({ ...(await designing(photographs)), css: (await editing(cssServer, css, 50)).time });
    type Measure = keyof (typeof runs)[number];
    const times = (measure: Measure) => {
      const medians = runs.map((run) => run[measure]);
      return `${range(medians, figure)} ms`;
    };
    const compare = (name: string, measure: Measure) => {
      const ratios = runs.map((run) => run[measure] / run.css);
      const ratio = range(ratios, (value) => `${value.toFixed(2)}x`);
      row(name, times(measure), times('css'), ratio, `0.5x: ${verdict(Math.max(...ratios) <= 0.5)}`);
    };
    const title = 'Design mode with thumbnails on, 80 pages each with an 800x480 photograph and 20 image buttons';
    table(title, 'Time', "The CSS server's edit", 'Ratio', 'Target');
    compare('Edit to frame', 'edit');
    compare('Edit to frame, after a pause', 'afterPause');
    row('Edit to thumbnail', times('thumbnail'), '', '', '');
    row('Moving a button, to its frame', times('move'), '', '', '');
    row('Adding a button, to its frame', times('add'), '', '', '');
  },

  async timeline() {
    const within100 = (name: string, time: number) => row(name, `${figure(time)} ms`, `100 ms: ${verdict(time <= 100)}`);
    table('The thermostat after ten virtual minutes of use', 'iTex', 'Target');
    within100('A step back in the debugger', await steppingBack(example()));
    const { edit, goBack } = await previewingAfterUse(example());
    within100('Edit to frame, with the state kept', edit);
    within100('A click in the trace to its frame', goBack);

    const { early, late } = await memoryWithHost(example());
    table('Server memory while a host sends', 'iTex', 'Target');
    row('After 72,000 lines', `${figure(early)} MB`, '');
    row('After 216,000 lines', `${figure(late)} MB`, `within 10%: ${verdict(late <= early * 1.1)}`);
  },

  async memory() {
    const { early, late } = await memoryOverEdits(project({ lines: 10_000 }));
    table('Server memory with the preview running', 'iTex', 'Target');
    row('After 1,000 edits', `${figure(early)} MB`, '');
    row('After 10,000 edits', `${figure(late)} MB`, `within 10% and under 250 MB: ${verdict(late <= early * 1.1 && late < 250)}`);
  },

  explore() {
    const runs = process.env.ITEX_RUNS;
    const all = exploring(work, runs);
    const foundBy = (way: 'guided' | 'random', findings: Finding[]) => findings.filter((finding) => finding[way] !== undefined);
    const share = (way: 'guided' | 'random', findings: Finding[]) => {
      const count = foundBy(way, findings).length;
      return `${count} of ${findings.length}, ${Math.floor((100 * count) / findings.length)}%`;
    };
    table(`Planted faults found in ${runs === undefined ? 'ten seconds' : `${runs} runs`}`, 'The explorer', 'Plain random input', 'Target');
    for (const kind of new Set(all.map(({ fault }) => fault.kind))) {
      const ofKind = all.filter(({ fault }) => fault.kind === kind);
      row(`Reached by ${kind}`, share('guided', ofKind), share('random', ofKind), '');
    }
    row('All', share('guided', all), share('random', all), `90%: ${verdict(foundBy('guided', all).length >= 0.9 * all.length)}`);

    const lengths = (counts: (number | undefined)[]) => {
      const known = counts.filter((count) => count !== undefined);
      return `${median(known)}, ${Math.max(...known)}`;
    };
    const steps = (name: string, findings: Finding[], random: string) =>
      row(name, lengths(findings.map(({ guided }) => guided)), random, lengths(findings.map(({ fault }) => fault.steps.length)));
    const byBoth = foundBy('guided', foundBy('random', all));
    table('Steps: median, most', 'The explorer', 'Plain random input', 'The proofs');
    steps('Faults that the explorer found', foundBy('guided', all), '');
    steps('Faults that both found', byBoth, lengths(byBoth.map(({ random }) => random)));
    const missed = all.filter(({ guided }) => guided === undefined).map(({ fault }) => `${fault.example}/${fault.name}`);
    console.log(`\nThe explorer missed: ${missed.join(', ') || 'none'}.`);
  },
};

try {
  const wanted = process.argv.slice(2);
  const unknown = wanted.find((name) => !(name in parts));
  if (unknown === undefined) {
    console.log(
      `${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? 'an unknown processor'}, ${os.type()}, Node ${process.versions.node}`,
    );
    for (const name of wanted.length > 0 ? wanted : Object.keys(parts)) await parts[name]?.();
  } else {
    console.error(`There is no benchmark '${unknown}'. Choose from: ${Object.keys(parts).join(', ')}.`);
    process.exitCode = 2;
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
