import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../../services.js';
import { transact } from '../../store/transaction.js';
import { SECOND } from '../../time/units.js';
import { scheduleEnrichment } from './background.js';
import type { Chunk } from './chunks.js';
import { Embedder } from './embeddings/embedder.js';
import { noteVectorSize } from './embeddings/vector-size.js';
import { Reader } from './reading/reader.js';
import type { Index } from './search/index-thread.js';
import type { QueryVector } from './search/nearest.js';
import type { Hit, Selection } from './search/ranking.js';
import { SearchIndex } from './search/search-index.js';
import { StoredSource } from './storage/content.js';
import { type SourceRef, versionOf } from './storage/sources.js';

/** How long a search waits for a rebuilding index, or for the query's vector, before it makes do without. */
const CHAT_PATIENCE = { indexMs: 20 * SECOND, vectorMs: 5 * SECOND };

export interface Found {
  stored: StoredSource;
  chunk: Chunk;
  score: number;
}

/** The readers, indexes and embeddings endpoint of one process. Nothing is started until it is needed. */
export class Library {
  readonly reader = new Reader();
  readonly embedder?: Embedder;
  readonly #indexes = new Map<string, SearchIndex>();
  #closed = false;

  constructor(
    readonly services: Services,
    private readonly patience = CHAT_PATIENCE,
  ) {
    const { embeddings } = services.options;
    this.embedder = embeddings && new Embedder(embeddings);
  }

  /** The tenant's index, with everything committed so far. */
  async index(tenant: string): Promise<Index> {
    const index = this.#open(tenant);
    await index.catchUp();
    return index.thread;
  }

  /** The same for someone who is waiting. `complete` is false when it is still being built. */
  async indexSoon(tenant: string): Promise<{ index: Index; complete: boolean }> {
    const index = this.#open(tenant);
    const waited = new AbortController();
    const timeout = sleep(this.patience.indexMs, false, { signal: waited.signal });
    const complete = await Promise.race([index.catchUp().then(() => true), timeout]).finally(() => waited.abort());
    return { index: index.thread, complete };
  }

  async search(tenant: string, query: string, { hybrid, ...selection }: Selection & { hybrid: boolean }) {
    const [{ index, complete }, vector] = await Promise.all([
      this.indexSoon(tenant),
      hybrid ? this.#vectorOf(tenant, query) : undefined,
    ]);
    return { found: await this.open(tenant, await index.call('search', query, selection, vector)), complete };
  }

  /** Reads hits from the store, leaving out those that it no longer has. */
  async open(tenant: string, hits: Hit[]): Promise<Found[]> {
    const found = await Promise.all(
      hits.map(async (hit) => {
        const stored = await this.current(tenant, hit);
        const chunk = await stored?.chunk(hit.position);
        return stored && chunk ? [{ stored, chunk, score: hit.score }] : [];
      }),
    );
    return found.flat();
  }

  /** Nothing if the source is gone, or is no longer the version that was indexed. */
  async current(tenant: string, ref: SourceRef & { version?: string }): Promise<StoredSource | undefined> {
    const stored = await StoredSource.find(this.services.store, tenant, ref);
    return stored && (!ref.version || ref.version === versionOf(stored.source)) ? stored : undefined;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.reader, ...this.#indexes.values()].map((part) => part.close()));
  }

  #open(tenant: string): SearchIndex {
    if (this.#closed) throw new Error('The library is closed.');
    const known = this.#indexes.get(tenant);
    if (known?.thread.alive) return known;
    void known?.close();
    const index = new SearchIndex(tenant, this.services);
    this.#indexes.set(tenant, index);
    return index;
  }

  /** The query's vector also tells when those that are stored have become useless. */
  async #vectorOf(tenant: string, query: string): Promise<QueryVector | undefined> {
    const { store, clock, log } = this.services;
    const vector = await this.embedder?.embedQuery(query, this.patience.vectorMs).catch((err) => {
      log.warn({ err }, 'searched by keywords alone, as the query could not be embedded');
    });
    if (!vector) return undefined;
    await transact(store, tenant, async (records) => {
      if (await noteVectorSize(records, vector.model, vector.values.length))
        scheduleEnrichment(records, clock(), this.services);
    });
    return vector;
  }
}
