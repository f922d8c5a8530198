import type { Services } from '../../services.js';
import { LaneRunner } from './lane-runner.js';
import { LEASE_MS, Lease } from './lease.js';
import type { Scheduler, Work } from './scheduler.js';

/** Runs every lane in this process. Of several processes on one store, one works and the others stand by. */
export async function startLocalScheduler(tenant: string, work: Work, { store, log }: Services): Promise<Scheduler> {
  const lease = new Lease(store, tenant);
  const lanes = new LaneRunner(work, { enter: () => lease.held });

  await lease.renew();
  let renewing = Promise.resolve();
  const timer = setInterval(() => {
    renewing = lease.renew().catch((err) => log.warn({ err }, 'could not renew the lease'));
  }, LEASE_MS / 4);

  return {
    get active() {
      return lease.held;
    },
    wake: async (lane) => lanes.wake(lane),
    idle: () => lanes.idle(),
    async close() {
      await lanes.close();
      clearInterval(timer);
      await renewing;
      await lease.release();
    },
  };
}
