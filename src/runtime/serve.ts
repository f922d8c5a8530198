/** Doing one tenant's work in this process. */
import { setMaxListeners } from 'node:events';
import { type Adapter, SetupError, type Turn } from '../chat/index.js';
import { expireQuestion } from '../graph/questions.js';
import type { Core } from '../graph/state.js';
import { SECOND } from '../time/units.js';
import type { Job } from '../tools/jobs.js';
import { drain } from './drain.js';
import { jobIn } from './lanes.js';
import { runJob } from './run-job.js';
import { startLocalScheduler } from './scheduling/local-scheduler.js';
import type { Scheduler, Work } from './scheduling/scheduler.js';
import { dueLanes, keepSweeping } from './scheduling/sweep.js';
import type { Tenant } from './tenant.js';

/** How long running work may take to finish at shutdown. What is cut off then runs again at the next start. */
const SHUTDOWN_MS = 5 * SECOND;

export interface ServeOptions extends Pick<Tenant, 'onTurn'> {
  /** Nothing happens by the clock until `settle` is called. */
  manual?: boolean;
}

export interface Served {
  tenant: Tenant;
  /** Resolves once all that is due has been done. */
  settle(): Promise<void>;
  close(): Promise<void>;
}

export async function serve(
  core: Core,
  id: string,
  adapter: Adapter,
  { manual, onTurn }: ServeOptions,
): Promise<Served> {
  const { services, features } = core;
  const { log } = services;
  const jobs = new Map<string, Job>(
    [expireQuestion, ...features.flatMap((feature) => feature.jobs ?? [])].map((job) => [job.name, job]),
  );
  const [cutOff, closing] = [new AbortController(), new AbortController()];
  setMaxListeners(0, cutOff.signal);

  const arrivals = new Map<string, Turn>();

  function wake(lane: string, arriving?: Turn): void {
    if (closing.signal.aborted) return;
    if (arriving) arrivals.set(lane, arriving);
    scheduler.wake(lane).catch((err) => log.debug({ err }, 'a wake-up was lost'));
  }

  async function work(lane: string, mine: boolean | Promise<boolean>): Promise<void> {
    const [job, arriving] = [jobIn(lane), arrivals.get(lane)];
    arrivals.delete(lane);
    try {
      if (!job) await drain(tenant, lane, { mine, arriving });
      else if (await mine) await runJob(tenant, job, jobs);
    } catch (err) {
      if (!cutOff.signal.aborted) log.warn({ err }, 'work was interrupted, and will be resumed');
    }
  }

  const tenant: Tenant = { ...core, id, adapter, wake, onTurn, signal: cutOff.signal };
  const scheduler = await startScheduler(tenant, work, jobs);
  if (!scheduler.active && adapter.local) {
    await scheduler.close();
    throw new SetupError('Another Jarvis chat is using this data. Close it, or give this one its own JARVIS_DATA_DIR.');
  }
  if (!scheduler.active) log.warn({ tenant: id }, 'another process serves this tenant, so this one stands by');
  const sweeping = manual ? undefined : keepSweeping(id, scheduler, services, closing.signal);
  for (const feature of features) feature.start?.(id);

  return {
    tenant,
    async settle() {
      for (let more = true; more; ) {
        await scheduler.idle();
        await Promise.all(features.map((feature) => feature.settle?.()));
        const lanes = await dueLanes(id, services);
        // One at a time, so that what fell due arrives in its order.
        for (const lane of lanes) await scheduler.wake(lane).then(scheduler.idle);
        more = lanes.size > 0 && scheduler.active;
      }
    },
    async close() {
      closing.abort();
      const timer = setTimeout(() => cutOff.abort(new Error('Jarvis is shutting down.')), SHUTDOWN_MS);
      await sweeping;
      await scheduler.close().finally(() => clearTimeout(timer));
    },
  };
}

async function startScheduler(
  { id, adapter, services }: Tenant,
  work: Work,
  jobs: Map<string, Job>,
): Promise<Scheduler> {
  const [url, locks] = [services.options.redisUrl, services.store.locks];
  if (!url || !locks || adapter.local) return startLocalScheduler(id, work, services);
  const { startSharedScheduler } = await import('./scheduling/shared-scheduler.js');
  const inBackground = (lane: string) => {
    const [name] = jobIn(lane)?.split('/') ?? [];
    return name !== undefined && !jobs.get(name)?.punctual;
  };
  return startSharedScheduler(id, { url, locks, inBackground }, work, services);
}
