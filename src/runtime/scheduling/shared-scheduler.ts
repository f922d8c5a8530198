import type { Services } from '../../services.js';
import type { Locks } from '../../store/store.js';
import { startJobQueue } from './job-queue.js';
import { LaneLocks } from './lane-locks.js';
import { LaneRunner } from './lane-runner.js';
import type { Scheduler, Work } from './scheduler.js';

interface Sharing {
  url: string;
  locks: Locks;
  /** Whether nobody is waiting for this lane's work. */
  inBackground(lane: string): boolean;
}

/**
 * Shares a tenant's lanes among any number of replicas. Background work is queued for whichever is free. Any other lane
 * is locked by the replica that wakes it, and run on the spot.
 */
export async function startSharedScheduler(
  tenant: string,
  sharing: Sharing,
  work: Work,
  { log }: Services,
): Promise<Scheduler> {
  const queue = await startJobQueue(tenant, sharing.url, work, log);
  const locks = new LaneLocks(sharing.locks, tenant, log);
  const lanes = new LaneRunner(work, locks);

  return {
    active: true,
    wake: async (lane) => (sharing.inBackground(lane) ? queue.wake(lane) : lanes.wake(lane)),
    async idle() {
      await queue.idle();
      await lanes.idle();
    },
    async close() {
      await Promise.all([queue.close(), lanes.close()]).finally(() => locks.close());
    },
  };
}
