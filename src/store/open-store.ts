import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Store } from './store.js';

/** In the data folder. */
export const SQLITE_FILE = 'jarvis.db';

export interface StorageOptions {
  /** Holds the SQLite store and the search index. With neither setting, everything stays in memory. */
  dataDir?: string;
  redisUrl?: string;
}

export async function openStore(
  { dataDir, redisUrl }: StorageOptions,
  onError: (error: Error) => void,
): Promise<Store> {
  if (redisUrl) return (await import('./redis/redis-store.js')).openRedisStore(redisUrl, onError);
  if (dataDir) mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const { openSqliteStore } = await import('./sqlite/sqlite-store.js');
  return openSqliteStore(dataDir ? join(dataDir, SQLITE_FILE) : ':memory:');
}
