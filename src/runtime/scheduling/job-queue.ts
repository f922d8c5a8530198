import { createNodeRedisClient, Queue, Worker } from 'bullmq';
import type { Logger } from 'pino';
import { connectRedis } from '../../store/redis/connect.js';
import { SECOND } from '../../time/units.js';
import { LOCK_MS } from './lane-locks.js';
import type { Scheduler, Work } from './scheduler.js';

/** A killed worker's job is free after its lock and two of these checks. */
const STALL_CHECK_MS = 1.5 * SECOND;
/** By default a worker rests for 15 seconds after losing Redis. */
const RETRY_MS = 250;
/** Jobs mostly wait for the network, so a slow one must not keep a slot from others. */
const CONCURRENCY = 500;

/** Hands background jobs to the replicas, through BullMQ. */
export async function startJobQueue(
  tenant: string,
  url: string,
  work: Work,
  log: Logger,
): Promise<Omit<Scheduler, 'active'>> {
  const onError = (err: Error) => log.debug({ err }, 'queue connection failed');
  const client = await connectRedis(url, onError);
  const options = { connection: createNodeRedisClient(client), prefix: `jarvis:{${tenant}}:queue` };
  const running = new Set<Promise<void>>();

  const queue = new Queue<string>('lanes', { ...options, streams: { events: { maxLen: 100 } } }).on('error', onError);
  const worker = new Worker<string>(
    'lanes',
    async ({ data: lane }) => {
      const done = work(lane, true);
      running.add(done);
      await done;
      running.delete(done);
    },
    {
      ...options,
      autorun: false,
      concurrency: CONCURRENCY,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      maxStalledCount: 1000,
      runRetryDelay: RETRY_MS,
    },
  ).on('error', onError);

  // BullMQ never retries a connection that failed to initialize, and a worker on one would spin.
  try {
    await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()]);
  } catch (error) {
    await Promise.allSettled([worker.close(true), queue.close()]);
    if (client.isOpen) client.destroy();
    throw error;
  }
  worker.run().catch(onError);

  async function idle(): Promise<void> {
    while (running.size > 0) await Promise.all(running);
  }

  return {
    async wake(lane) {
      if (!client.isReady) return;
      await queue.add('wake', lane, {
        deduplication: { id: lane, keepLastIfActive: true },
        removeOnComplete: true,
        removeOnFail: true,
      });
    },
    idle,
    async close() {
      await worker.close(!client.isReady);
      await idle();
      await queue.close();
      if (client.isOpen) client.destroy();
    },
  };
}
