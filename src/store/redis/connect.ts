import { createClient } from 'redis';

export type RedisClient = Awaited<ReturnType<typeof connectRedis>>;

/** A client that keeps reconnecting by itself once it has been up. The first attempt fails at once, with the reason. */
export async function connectRedis(url: string, onError: (error: Error) => void, { failFast = false } = {}) {
  let wasReady = false;
  const client = createClient({
    url,
    RESP: 2,
    disableOfflineQueue: failFast,
    socket: { reconnectStrategy: (tries, cause) => (wasReady ? Math.min(50 * (tries + 1), 500) : cause) },
  });
  client.on('error', (error) => wasReady && onError(error));
  try {
    await client.connect();
  } catch (cause) {
    const reason = (cause as Error).message || (cause as NodeJS.ErrnoException).code;
    throw new Error(`Cannot use Redis at ${new URL(url).host} (${reason}). Start it, or correct REDIS_URL.`, { cause });
  }
  wasReady = true;
  return client;
}
