import { afterEach, expect, test, vi } from 'vitest';
import { cached } from '../../adapters/lookups.js';
import { Recent } from '../../adapters/recent.js';

const MINUTE = 60_000;
const later = (ms) => vi.setSystemTime(Date.now() + ms);
afterEach(() => void vi.useRealTimers());

test('callers share one lookup, until its answer is too old', async () => {
  const load = vi.fn(async (id) => `name of ${id}`);
  const nameOf = cached(MINUTE, load);
  expect(await Promise.all([nameOf('ann'), nameOf('ann')])).toEqual(['name of ann', 'name of ann']);
  await nameOf('ann');
  expect(load).toHaveBeenCalledTimes(1);
  later(MINUTE);
  await nameOf('ann');
  expect(load).toHaveBeenCalledTimes(2);
});

test('a failed lookup is reported, gives nothing, and is soon tried again', async () => {
  const load = vi.fn(async () => 'Ann').mockRejectedValueOnce(new Error('away'));
  const onError = vi.fn();
  const nameOf = cached(MINUTE, load, onError);
  later(0);
  expect([await nameOf('ann'), await nameOf('ann')]).toEqual([undefined, undefined]);
  expect(onError).toHaveBeenCalledOnce();
  later(5000);
  expect(await nameOf('ann')).toBe('Ann');
});

test('a full map lets go of what was set longest ago', () => {
  const recent = new Recent(2);
  for (const key of ['a', 'b', 'a', 'c']) recent.set(key, key);
  expect(['a', 'b', 'c'].map((key) => recent.get(key))).toEqual(['a', undefined, 'c']);
});
