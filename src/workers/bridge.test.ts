import { expect, it, vi } from 'vitest';
import { fakeWorker } from '../testing/fake-worker';
import { WorkerBridge } from './bridge';

function setUp() {
  const api = { double: vi.fn((n) => 2 * n), hang: vi.fn(() => new Promise(() => {})) };
  const workers = [];
  const bridge = new WorkerBridge(() => workers[workers.push(fakeWorker(api)) - 1]);
  const double = (n, signal = new AbortController().signal) =>
    bridge.run(signal, (remote) => remote.double(n));
  const hang = (signal) => bridge.run(signal, (remote) => remote.hang());
  return { api, workers, double, hang };
}

it('skips a job that is aborted while it waits, and keeps the worker', async () => {
  const { api, workers, double } = setUp();
  const controller = new AbortController();
  const jobs = Promise.allSettled([double(1), double(2, controller.signal), double(3)]);
  controller.abort();
  expect((await jobs).map((job) => job.value ?? job.reason.name)).toEqual([2, 'AbortError', 6]);
  expect(api.double).toHaveBeenCalledTimes(2);
  expect(workers).toHaveLength(1);
});

it('ends the worker of an aborted job that goes on, and runs the next job in a new one', async () => {
  const { api, workers, double, hang } = setUp();
  const controller = new AbortController();
  const job = hang(controller.signal);
  await vi.waitUntil(() => api.hang.mock.calls.length);
  controller.abort();
  await expect(job).rejects.toThrow('aborted');
  expect(await double(4)).toBe(8);
  expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
});

it('reports a crash with its cause, and restarts', async () => {
  const { api, workers, double, hang } = setUp();
  const job = hang(new AbortController().signal);
  await vi.waitUntil(() => api.hang.mock.calls.length);
  workers[0].crash();
  await expect(job).rejects.toThrow('A calculation worker stopped (out of memory).');
  expect(await double(5)).toBe(10);
});
