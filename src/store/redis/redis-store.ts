import { checkFormat, decode, encode, FORMAT } from '../format.js';
import { type Entry, PRUNE_BATCH, type Store, versionFloor } from '../store.js';
import { connectRedis, type RedisClient } from './connect.js';
import { loadScripts } from './load-scripts.js';
import * as scripts from './scripts.js';

// The braces are a Cluster hash tag: a tenant's keys stay together.
const base = (tenant: string) => `jarvis:{${tenant}}:`;
const entryOf = (id: string, stored: string): Entry => decode(id, Number(stored.slice(0, 16)), stored.slice(17));

async function prepare(client: RedisClient) {
  await client.setNX('jarvis:format', String(FORMAT));
  checkFormat(Number(await client.get('jarvis:format')));
  return loadScripts(client, scripts);
}

export async function openRedisStore(url: string, onError: (error: Error) => void): Promise<Store> {
  // While Redis is away, a write must fail rather than wait: the platform then sends the event again.
  const client = await connectRedis(url, onError, { failFast: true });
  const run = await prepare(client).catch((error) => {
    client.destroy();
    throw error;
  });
  const registered = new Set<string>();

  return {
    async get(tenant, collection, id) {
      const stored = id && (await client.sendCommand<string | null>(['HGET', `${base(tenant)}r:${collection}`, id]));
      return stored ? entryOf(id, stored) : undefined;
    },
    async range(tenant, collection, { after = '', limit = -1 } = {}) {
      const [version, size, ...found] = await run<string[]>('RANGE', base(tenant), [collection, after, String(limit)]);
      const entries: Entry[] = [];
      for (let at = 0; at < found.length; at += 2) entries.push(entryOf(found[at] as string, found[at + 1] as string));
      return { entries, version: Number(version), size: Number(size) };
    },
    async commit(tenant, writes, checks = []) {
      const args = [String(versionFloor()), String(checks.length)];
      for (const { collection, id = '', version } of checks) args.push(collection, id, String(version));
      for (const { collection, id = '', record } of writes) {
        args.push(collection, id, record ? encode(record) : '', `${record?.due ?? ''}`, `${record?.expires ?? ''}`);
      }
      const [, version] = await Promise.all([
        registered.has(tenant) || client.sAdd('jarvis:tenants', tenant),
        run<string>('COMMIT', base(tenant), args),
      ]);
      registered.add(tenant);
      return Number(version) || undefined;
    },
    async due(tenant, now, count) {
      const members = await client.zRangeByScore(`${base(tenant)}due`, '-inf', now, { LIMIT: { offset: 0, count } });
      return members.map((member) => {
        const cut = member.indexOf('\0');
        return { collection: member.slice(0, cut), id: member.slice(cut + 1) };
      });
    },
    prune: (tenant, now) => run<number>('PRUNE', base(tenant), [versionFloor(), now, PRUNE_BATCH].map(String)),
    collections: (tenant, prefix = '') =>
      client.zRangeByLex(`${base(tenant)}collections`, `[${prefix}`, `(${prefix}\u{10ffff}`),
    tenants: async () => (await client.sMembers('jarvis:tenants')).sort(),
    locks: {
      take: async (tenant, name, holder, ms) =>
        (await run<number>('TAKE_LOCK', base(tenant), [name, holder, String(ms)])) === 1,
      release: async (tenant, name, holder) => (await run<number>('RELEASE_LOCK', base(tenant), [name, holder])) === 1,
    },
    async close() {
      if (client.isReady) await client.close();
      else client.destroy();
    },
  };
}
