import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { designOf } from '../testing/designs';
import { simulate, simulateAhead } from './jobs';

const runs = vi.hoisted(() => []);

vi.mock('../workers/shared', () => ({
  pool: {
    run: (key, design, { signal }) =>
      new Promise((finish, fail) => {
        signal.addEventListener('abort', () => fail(signal.reason));
        runs.push({ key, width: design.width, signal, finish });
      }),
  },
}));

const beam = (width) => designOf([['T14', 10]], { width });
const start = (width) =>
  simulate('simulation', beam(width), { signal: new AbortController().signal });
const runsOf = (width) => runs.filter((run) => run.key === 'simulation' && run.width === width);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a drop takes over the run that its preview began', async () => {
  simulateAhead(beam(100));
  const result = start(100);
  for (const run of runs) run.finish(`${run.key} of ${run.width}`);
  expect(await result).toBe('simulation of 100');
  expect(runsOf(100)).toHaveLength(1);
});

test('another design stops that run, and gets a result of its own', async () => {
  simulateAhead(beam(110));
  const result = start(120);
  expect(runsOf(110)[0].signal.aborted).toBe(true);
  runsOf(120)[0].finish('of 120');
  expect(await result).toBe('of 120');
});

test('a slow run ahead gives way to one that shows its progress', async () => {
  simulateAhead(beam(130));
  const result = start(130);
  await vi.advanceTimersByTimeAsync(1000);
  expect(runsOf(130).map(({ signal }) => signal.aborted)).toEqual([true, false]);
  runsOf(130)[1].finish('the second run');
  expect(await result).toBe('the second run');
});
