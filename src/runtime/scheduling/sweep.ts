/** The store is the truth. Whatever is due there is woken, whether or not a wake-up for it was lost. */
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../../services.js';
import { PRUNE_BATCH } from '../../store/store.js';
import { MINUTE, SECOND } from '../../time/units.js';
import { laneOf } from '../lanes.js';
import type { Scheduler } from './scheduler.js';

const SWEEP_MS = 200;
const BATCH = 5000;
/** About what one lane's work takes. */
const LANE_MS = 3;
/** A burst starts this many at a time, so that the first are out early, connections are reused, and turns get a look in. */
const AT_ONCE = 25;

export async function dueLanes(tenant: string, { store, clock }: Services): Promise<Set<string>> {
  return new Set((await store.due(tenant, clock(), BATCH)).flatMap((key) => laneOf(key) ?? []));
}

/** Sweeps and prunes until `signal` aborts. */
export async function keepSweeping(
  tenant: string,
  scheduler: Scheduler,
  services: Services,
  signal: AbortSignal,
): Promise<void> {
  const { store, clock, log, metrics } = services;
  let woken = new Map<string, number>();
  let pruneAt = 0;
  let failing = false;

  async function sweep(): Promise<void> {
    const now = Date.now();
    const lanes = [...(await dueLanes(tenant, services))];
    // A lane that stays due is being worked on, and is nudged only now and then: more seldom in a long queue.
    const patience = Math.max(SECOND, lanes.length * LANE_MS);
    const fresh = new Set(lanes.filter((lane) => now - (woken.get(lane) ?? 0) >= patience));
    woken = new Map(lanes.map((lane) => [lane, fresh.has(lane) ? now : (woken.get(lane) ?? now)]));
    for (const rest = [...fresh]; rest.length > 0 && !signal.aborted; await nextTurn())
      await Promise.all(rest.splice(0, AT_ONCE).map((lane) => scheduler.wake(lane)));
    if (now >= pruneAt && (await store.prune(tenant, clock())) < PRUNE_BATCH) pruneAt = now + MINUTE;
  }

  while (!signal.aborted) {
    try {
      if (scheduler.active) await sweep();
      failing = false;
    } catch (err) {
      metrics.failure('store');
      if (!failing) log.error({ err }, 'the store cannot be reached; work resumes when it is back');
      failing = true;
    }
    await sleep(SWEEP_MS, undefined, { signal }).catch(() => {});
  }
}
