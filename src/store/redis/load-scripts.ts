import { hash } from 'node:crypto';
import type { RedisClient } from './connect.js';

/** Loads Lua scripts now and after each reconnection, as one that had to be sent again would lose its place in line. */
export async function loadScripts<Name extends string>(client: RedisClient, sources: Record<Name, string>) {
  const all = Object.values<string>(sources);
  const digests = new Map(all.map((source) => [source, hash('sha1', source)]));
  const load = () => Promise.all(all.map((source) => client.scriptLoad(source)));
  await load();
  client.on('ready', () => load().catch(() => {}));

  return <Result>(name: Name, key: string, args: string[]): Promise<Result> =>
    client
      .sendCommand<Result>(['EVALSHA', digests.get(sources[name]) as string, '1', key, ...args])
      .catch((error: Error) => {
        if (!error.message.startsWith('NOSCRIPT')) throw error;
        return client.sendCommand<Result>(['EVAL', sources[name], '1', key, ...args]);
      });
}
