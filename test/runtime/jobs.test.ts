import { expect, onTestFinished, test } from 'vitest';
import { openCore } from '../../src/runtime/open-core.js';
import { runJob } from '../../src/runtime/run-job.js';
import { Runtime } from '../../src/runtime/runtime.js';
import { collection } from '../../src/store/collection.js';
import { transact } from '../../src/store/transaction.js';
import { defineJob, schedule } from '../../src/tools/jobs.js';
import { memoryPlatform } from '../support/memory-platform.js';
import { STORES } from '../support/redis.mjs';
import { freshStorage } from '../support/storage.js';

const counts = collection('counts');
const count = defineJob({
  name: 'count',
  run: async (_, { records }) => records.put(counts, 'n', ((await records.get(counts, 'n')) ?? 0) + 1),
});

test('jobs that fall due together and change one record each take effect once, without waiting for a sweep', async () => {
  const core = await openCore({});
  const { store } = core.services;
  onTestFinished(store.close);
  const keys = ['a', 'b', 'c', 'd', 'e', 'f'];
  await transact(store, 'test', async (records) => keys.map((key) => schedule(records, count, key, 0, {})));

  const tenant = { ...core, id: 'test', signal: new AbortController().signal, wake() {} };
  await Promise.all(keys.map((key) => runJob(tenant, `count/${key}`, new Map([['count', count]]))));
  expect((await store.get('test', counts.name, 'n')).value).toBe(keys.length);
  expect(await store.due('test', Date.now(), 10)).toEqual([]);
});

test.each(STORES)('on %s, a reminder does not wait behind hundreds of slow jobs', async (kind) => {
  let [started, ahead, letGo] = [0, 0];
  const held = new Promise((resolve) => {
    letGo = resolve;
  });
  const slow = defineJob({ name: 'slow', run: () => ++started && held });
  const core = await openCore((await freshStorage(kind)).options, { clock: () => Date.now() + ahead });
  core.features.push({ tools: [], jobs: [slow] });
  const [platform, runtime] = [memoryPlatform(), new Runtime(core)];
  onTestFinished(() => Promise.all([letGo(), runtime.stop()]));
  await runtime.start([platform.adapter()]);
  await platform.say('remind me to stretch in 10 minutes');
  await platform.shows(1);

  await transact(core.services.store, 'test', async (records) => {
    for (let key = 0; key < 600; key++) schedule(records, slow, String(key), 0, {});
  });
  await expect.poll(() => started).toBeGreaterThanOrEqual(500);
  ahead = 10 * 60_000;
  await platform.shows(2);
  expect(platform.posts[1].reply.kind).toBe('alert');
});
