import type { Services } from '../../services.js';
import type { Locks } from '../../store/store.js';
import { jobIn } from '../lanes.js';
import { startJobQueue } from './job-queue.js';
import { LaneLocks } from './lane-locks.js';
import { LaneRunner } from './lane-runner.js';
import type { Scheduler, Work } from './scheduler.js';

/**
 * Shares a tenant's lanes among any number of replicas. Jobs are queued for whichever is free. Turns and messages have
 * someone waiting for them, so the replica that wakes their lane locks it and runs it on the spot.
 */
export async function startSharedScheduler(
  tenant: string,
  redis: { url: string; locks: Locks },
  work: Work,
  { log }: Services,
): Promise<Scheduler> {
  const jobs = await startJobQueue(tenant, redis.url, work, log);
  const locks = new LaneLocks(redis.locks, tenant, log);
  const lanes = new LaneRunner(work, locks);

  return {
    active: true,
    wake: async (lane) => (jobIn(lane) ? jobs.wake(lane) : lanes.wake(lane)),
    async idle() {
      await jobs.idle();
      await lanes.idle();
    },
    async close() {
      await Promise.all([jobs.close(), lanes.close()]).finally(() => locks.close());
    },
  };
}
