import { afterEach, expect, test, vi } from 'vitest';
import { WorkerClient } from '../src/workers/client.js';

afterEach(() => vi.useRealTimers());

function clientWithWorkers() {
  const workers = [];
  const start = () => {
    const worker = { postMessage: vi.fn(), terminate: vi.fn(), reply: (data) => worker.onmessage({ data }) };
    workers.push(worker);
    return worker;
  };
  return { client: new WorkerClient(start, 15), workers };
}

test('of the calls that wait, only the newest runs', async () => {
  const { client, workers } = clientWithWorkers();
  const calls = [1, 2, 3].map((input) => client.call('run', () => input));
  workers[0].reply('ready');
  workers[0].reply({ output: 'three' });
  expect(await Promise.all(calls)).toEqual([undefined, undefined, 'three']);
  expect(workers[0].postMessage.mock.calls).toEqual([[{ method: 'run', input: 3 }]]);
});

test('a call that does not end is stopped, and the next gets a new worker', async () => {
  vi.useFakeTimers();
  const { client, workers } = clientWithWorkers();
  const endless = client.call('run', () => 1);
  workers[0].reply('ready');
  const next = client.call('run', () => 2);
  vi.advanceTimersByTime(15_000);
  await expect(endless).rejects.toThrow('more than 15 seconds');
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[1].reply('ready');
  workers[1].reply({ output: 'two' });
  expect(await next).toBe('two');
});
