import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { defineTool } from '../../src/index.js';
import { LOCK_MS } from '../../src/runtime/scheduling/lane-locks.js';
import { openStore } from '../../src/store/open-store.js';
import { memoryPlatform } from '../support/memory-platform.js';
import { STORES } from '../support/redis.mjs';
import { freshStorage } from '../support/storage.js';

describe.runIf(STORES.includes('redis'))('replicas on one Redis', () => {
  /** A tool notes where it ran, and the one labelled "slow" waits to be let go. */
  async function twoReplicas(options = {}) {
    const [platform, storage, ran] = [memoryPlatform(), await freshStorage('redis'), []];
    let letGo;
    const held = new Promise((resolve) => {
      letGo = resolve;
    });
    for (const replica of [0, 1]) {
      async function run({ label }) {
        ran.push(`${label} on ${replica}`);
        if (label === 'slow') await held;
        return { text: label };
      }
      const tool = defineTool({ name: 'note', effect: 'list', args: z.object({ label: z.string() }), run });
      await platform.serve({ ...storage.options, tools: [tool], ...options });
    }
    const say = (label, replica) => platform.say(undefined, { command: { tool: 'note', args: { label } }, replica });
    return { platform, storage, ran, say, letGo };
  }

  test('a message for a thread that is busy elsewhere is answered next, without waiting for a sweep', async () => {
    const now = Date.now();
    // On a clock that stands still, the sweep never finds anything overdue.
    const { platform, ran, say, letGo } = await twoReplicas({ clock: () => now });
    await say('slow', 0);
    await say('next', 1);
    letGo();
    await platform.shows(2);
    expect(ran).toEqual(['slow on 0', 'next on 0']);
  });

  test('a turn that outlasts its lock keeps it', async () => {
    const { platform, ran, say, letGo } = await twoReplicas();
    await say('slow', 0);
    await sleep(LOCK_MS + 1500);
    letGo();
    await platform.shows(1);
    expect(ran).toEqual(['slow on 0']);
  });

  test('a thread that a dead replica held is taken over once its lock lapses', async () => {
    const { platform, storage, ran, say } = await twoReplicas();
    const store = await openStore(storage.options, () => {});
    onTestFinished(() => store.close());
    await store.locks.take('test', 'thread:dm-ana', 'the dead replica', 300);
    await say('orphan', 1);
    await platform.shows(1);
    expect(ran).toHaveLength(1);
  });

  test('a lock has one holder, who alone can release it and is told of anyone refused', async () => {
    const store = await openStore((await freshStorage('redis')).options, () => {});
    onTestFinished(() => store.close());
    const take = (holder, tenant = 'a') => store.locks.take(tenant, 'lane', holder, 60_000);
    const release = (holder) => store.locks.release('a', 'lane', holder);
    expect([await take('x'), await take('x'), await release('x')]).toEqual([true, true, false]);
    expect([await take('y'), await take('x'), await take('x', 'b')]).toEqual([true, false, true]);
    expect([await release('x'), await take('x'), await take('y')]).toEqual([false, false, true]);
    expect([await release('y'), await take('x')]).toEqual([true, true]);
  });
});
