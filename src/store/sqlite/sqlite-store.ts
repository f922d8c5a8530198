import { setImmediate as nextTurn } from 'node:timers/promises';
import Database from 'libsql';
import { checkFormat, decode, encode, FORMAT } from '../format.js';
import { appendedId, type Check, type Key, PRUNE_BATCH, type Store, versionFloor, type Write } from '../store.js';

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS tenants (tenant TEXT PRIMARY KEY, version INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS collections (
    tenant TEXT, collection TEXT, version INTEGER NOT NULL, size INTEGER NOT NULL,
    PRIMARY KEY (tenant, collection)) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS records (
    tenant TEXT, collection TEXT, id TEXT, version INTEGER NOT NULL, body TEXT NOT NULL, due INTEGER, expires INTEGER,
    PRIMARY KEY (tenant, collection, id));
  CREATE INDEX IF NOT EXISTS records_due ON records (tenant, due) WHERE due IS NOT NULL;
  CREATE INDEX IF NOT EXISTS records_expires ON records (tenant, expires) WHERE expires IS NOT NULL;
  PRAGMA user_version = ${FORMAT};`;

const RECORD = 'tenant = ? AND collection = ? AND id = ?';
const COLLECTION = 'tenant = ? AND collection = ?';
const STATEMENTS = {
  get: `SELECT id, version, body FROM records WHERE ${RECORD}`,
  version: `SELECT version FROM records WHERE ${RECORD}`,
  range: `SELECT id, version, body FROM records WHERE ${COLLECTION} AND id > ? ORDER BY id LIMIT ?`,
  put: 'INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?, ?, ?, ?)',
  remove: `DELETE FROM records WHERE ${RECORD}`,
  stat: `SELECT version, size FROM collections WHERE ${COLLECTION}`,
  resize: `INSERT INTO collections VALUES (?, ?, ?, ?)
    ON CONFLICT DO UPDATE SET version = excluded.version, size = size + excluded.size`,
  dropIfEmpty: `DELETE FROM collections WHERE ${COLLECTION} AND size = 0`,
  advance: 'INSERT INTO tenants VALUES (?, ?) ON CONFLICT DO UPDATE SET version = max(version + 1, excluded.version)',
  latest: 'SELECT version FROM tenants WHERE tenant = ?',
  due: 'SELECT collection, id FROM records WHERE tenant = ? AND due <= ? ORDER BY due LIMIT ?',
  expired: 'SELECT collection, id, version FROM records WHERE tenant = ? AND expires <= ? LIMIT ?',
  collections: `SELECT collection FROM collections WHERE tenant = ?1
    AND collection >= ?2 AND collection < ?2 || char(1114111) ORDER BY collection`,
  tenants: 'SELECT tenant FROM tenants ORDER BY tenant',
};

type Row = { id: string; version: number; body: string };
type Stat = { version: number; size: number };
interface Waiting {
  apply(): number | undefined;
  resolve(version: number | undefined): void;
  reject(error: unknown): void;
}

/** `file` may be `:memory:`. Several processes can share one file. */
export function openSqliteStore(file: string): Store {
  const db = new Database(file);
  db.exec('PRAGMA busy_timeout = 10000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  const { user_version: format } = db.prepare('PRAGMA user_version').get() as { user_version: number };
  checkFormat(format);
  if (format === 0) db.exec(`BEGIN IMMEDIATE; ${SCHEMA} COMMIT`);
  const sql = Object.fromEntries(Object.entries(STATEMENTS).map(([name, text]) => [name, db.prepare(text)])) as Record<
    keyof typeof STATEMENTS,
    Database.Statement
  >;
  let waiting: Waiting[] = [];
  let flushed: Promise<void> | undefined;

  const versionOf = (tenant: string, collection: string, id?: string) => {
    const row = id === undefined ? sql.stat.get(tenant, collection) : sql.version.get(tenant, collection, id);
    return (row as Stat | undefined)?.version ?? 0;
  };

  function apply(tenant: string, writes: Write[], checks: Check[]): number | undefined {
    if (checks.some((check) => versionOf(tenant, check.collection, check.id) !== check.version)) return undefined;
    sql.advance.run(tenant, versionFloor());
    const { version } = sql.latest.get(tenant) as Stat;
    for (const [index, { collection, id = appendedId(version, index), record }] of writes.entries()) {
      if (record) {
        sql.resize.run(tenant, collection, version, versionOf(tenant, collection, id) ? 0 : 1);
        sql.put.run(tenant, collection, id, version, encode(record), record.due ?? null, record.expires ?? null);
      } else if (sql.remove.run(tenant, collection, id).changes > 0) {
        sql.resize.run(tenant, collection, version, -1);
        sql.dropIfEmpty.run(tenant, collection);
      }
    }
    return version;
  }

  function flush(batch: Waiting[]): void {
    try {
      db.exec('BEGIN IMMEDIATE');
      const versions = batch.map((commit) => commit.apply());
      db.exec('COMMIT');
      for (const [index, commit] of batch.entries()) commit.resolve(versions[index]);
    } catch (error) {
      if (db.open && db.inTransaction) db.exec('ROLLBACK');
      // One bad commit must not fail its neighbours.
      if (batch.length > 1) for (const commit of batch) flush([commit]);
      else batch[0]?.reject(error);
    }
  }

  function flushWaiting(): void {
    const batch = waiting;
    waiting = [];
    if (batch.length > 0) flush(batch);
  }

  // Commits from one turn of the event loop share one sync to disk.
  const enqueue = (work: Waiting['apply']) =>
    new Promise<number | undefined>((resolve, reject) => {
      if (waiting.push({ apply: work, resolve, reject }) === 1) flushed = nextTurn().then(flushWaiting);
    });

  return {
    async get(tenant, collection, id) {
      await flushed;
      const row = sql.get.get(tenant, collection, id) as Row | undefined;
      return row && decode(id, row.version, row.body);
    },
    async range(tenant, collection, { after = '', limit = -1 } = {}) {
      await flushed;
      // The version is read first: if another process writes in between, a commit that relies on it fails.
      const stat = sql.stat.get(tenant, collection) as Stat | undefined;
      const rows = stat && limit !== 0 ? (sql.range.all(tenant, collection, after, limit) as Row[]) : [];
      const entries = rows.map((row) => decode(row.id, row.version, row.body));
      return { entries, version: stat?.version ?? 0, size: stat?.size ?? 0 };
    },
    commit: (tenant, writes, checks = []) => enqueue(() => apply(tenant, writes, checks)),
    due: async (tenant, now, limit) => sql.due.all(tenant, now, limit) as Key[],
    async prune(tenant, now) {
      const expired = sql.expired.all(tenant, now, PRUNE_BATCH) as Required<Check>[];
      return expired.length > 0 && (await enqueue(() => apply(tenant, expired, expired))) ? expired.length : 0;
    },
    collections: async (tenant, prefix = '') =>
      (sql.collections.all(tenant, prefix) as Key[]).map((row) => row.collection),
    tenants: async () => (sql.tenants.all() as { tenant: string }[]).map((row) => row.tenant),
    freeze() {
      db.exec('BEGIN');
      // The snapshot is taken at the first read.
      sql.tenants.all();
    },
    async close() {
      if (db.inTransaction) db.exec('ROLLBACK');
      flushWaiting();
      db.exec('PRAGMA wal_checkpoint(PASSIVE)');
      db.close();
    },
  };
}
