import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beamTest } from '../../src/engine/simulation/beam-test';
import { fastSampler } from '../../src/engine/simulation/beam-test/kernel';
import { modelOf } from '../../src/engine/simulation/beam-test/model';
import { referenceSampler } from '../../src/engine/simulation/beam-test/reference';
import { drawSample, runSimulation } from '../../src/engine/simulation/simulation';
import { readDesignFile } from '../../src/files/design-file/read';
import type { Design } from '../../src/model/design';
import { formatNumber } from '../../src/model/format';
import { resolveLayup, type Layup } from '../../src/model/layup';

// The virtual test on one thread, against the NumPy baseline. Times are CPU time.

const BASELINE_BEAMS = 20_000;
const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const { design } = readDesignFile(readFileSync(pathOf('../../examples/gl28c.layup.json')));
const layupWith = (beams: number, change: Partial<Design> = {}): Layup =>
  resolveLayup({ ...design, ...change, simulation: { beams } });

function seconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const bestOfThree = (work: () => unknown): number =>
  Math.min(...[1, 2, 3].map(() => seconds(work)));
const whole = (value: number): string => formatNumber(value, 0);

function resultOf(layup: Layup) {
  const result = runSimulation(beamTest, layup);
  if (result.status !== 'ok') throw new Error(result.reason);
  return result;
}

/** The best of three runs, by the first Python that has NumPy. PYTHON names another. */
function baseline(): { beamsPerSecond: number; mean: number; p05: number } | undefined {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  const python = [process.env.PYTHON, 'python3', '/usr/bin/python3', 'python'].find(
    (command) => command && spawnSync(command, ['-c', 'import numpy']).status === 0,
  );
  if (!python) return undefined;
  const command = [pathOf('beam_test_numpy.py'), String(BASELINE_BEAMS)];
  return [1, 2, 3]
    .map(() => JSON.parse(spawnSync(python, command, { env, encoding: 'utf8' }).stdout))
    .reduce((best, next) => (next.beamsPerSecond > best.beamsPerSecond ? next : best));
}

const started = performance.now();
const batch = beamTest.batchSize(layupWith(1));
beamTest.summarize(layupWith(batch), beamTest.sampler(layupWith(batch))(0, batch));
console.log(`First batch of ${whole(batch)} beams, cold: ${whole(performance.now() - started)} ms`);

const longest = layupWith(2_000_000);
const longSeconds = seconds(() => resultOf(longest));
const peak = process.resourceUsage().maxRSS / 1024;
console.log(
  `2,000,000 beams: ${longSeconds.toFixed(1)} s, ${whole(peak)} MB for the whole process`,
);
const sample = drawSample(beamTest, longest);
const summary = bestOfThree(() => beamTest.summarize(longest, sample));
console.log(`One summary of them: ${whole(1000 * summary)} ms`);

const base = layupWith(200_000);
const baseSeconds = bestOfThree(() => resultOf(base));
const rate = base.beams / baseSeconds;
const { mean, p05 } = resultOf(base);
const plainRate = 2000 / bestOfThree(() => referenceSampler(modelOf(base))(0, 2000));
const numpy = baseline();
console.log(`Kernel: ${whole(rate)} beams/s; mean ${mean.toFixed(2)}, 5 % ${p05.toFixed(2)} MPa`);
console.log(`Plain reference: ${whole(plainRate)} beams/s`);
if (numpy) {
  console.log(
    `NumPy: ${whole(numpy.beamsPerSecond)} beams/s; mean ${numpy.mean}, 5 % ${numpy.p05} MPa`,
  );
  console.log(`Kernel over NumPy: ${whole(rate / numpy.beamsPerSecond)} times`);
} else console.log('NumPy: not found. Install it, or set PYTHON, to get the ratio.');

/** Of the design's own test alone, without the class's test that another span adds. */
const sampling = (layup: Layup): number =>
  bestOfThree(() => fastSampler(modelOf(layup))(0, layup.beams));
const deep = design.zones.map((zone) => ({ ...zone, laminations: 10 * zone.laminations }));
const short = sampling(layupWith(20_000, { span: 9600 }));
const ratios = {
  beams: longSeconds / baseSeconds,
  'cells, by span': sampling(layupWith(20_000, { span: 96_000 })) / short,
  'cells, by depth': sampling(layupWith(20_000, { span: 9600, zones: deep })) / short,
};
for (const [what, ratio] of Object.entries(ratios)) {
  console.log(`Ten times the ${what}: ${ratio.toFixed(1)} times the time`);
}
