import type { Store } from '../../src/store/store.js';
import { jobs } from '../../src/tools/jobs.js';

const MOST_JOBS_COUNTED = 10_000;

export interface QueueDepth {
  tenant: string;
  queue: 'inbox' | 'outbox' | 'jobs';
  depth: number;
}

export async function queueDepths(store: Store, tenant: string, now: number): Promise<QueueDepth[]> {
  async function waitingIn(queue: 'inbox' | 'outbox'): Promise<QueueDepth> {
    const lanes = await store.collections(tenant, `${queue}/`);
    const pages = await Promise.all(lanes.map((lane) => store.range(tenant, lane, { limit: 0 })));
    return { tenant, queue, depth: pages.reduce((sum, { size }) => sum + size, 0) };
  }
  const due = (await store.due(tenant, now, MOST_JOBS_COUNTED)).filter(({ collection }) => collection === jobs.name);
  return [await waitingIn('inbox'), await waitingIn('outbox'), { tenant, queue: 'jobs', depth: due.length }];
}
