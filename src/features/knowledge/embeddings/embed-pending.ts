/** The index knows which sources lack vectors from the current model, so no queue of them is kept. */
import { transact } from '../../../store/transaction.js';
import { type Chunk, withHeadings } from '../chunks.js';
import type { Library } from '../library.js';
import type { Keyed } from '../search/index-thread.js';
import { contentOf, pieceCount, pieceId, type StoredSource } from '../storage/content.js';
import { announce, shelfAt } from '../storage/sources.js';
import type { Embedder } from './embedder.js';
import { EmbeddingFailure } from './request.js';

/** Embedded together, in a few parallel requests, and stored in one commit. */
const CHUNKS_PER_STEP = 40;

/** `texts` is empty for a last piece that has its vectors, and that the indexes have only to be told of. */
interface Piece {
  stored: StoredSource;
  piece: number;
  texts: string[];
}

/** Yields the number of chunks after each step. It can be left at any of them, and what is done stays done. */
export async function* embedPending(library: Library, tenant: string, signal: AbortSignal): AsyncGenerator<number> {
  const { embedder } = library;
  if (!embedder) return;
  let step: Piece[] = [];
  const size = () => step.reduce((sum, { texts }) => sum + (texts.length || 1), 0);
  for await (const piece of pendingPieces(library, tenant, embedder.model)) {
    step.push(piece);
    if (size() < CHUNKS_PER_STEP) continue;
    yield await embedAndStore(library, embedder, tenant, step, signal);
    step = [];
  }
  if (step.length > 0) yield await embedAndStore(library, embedder, tenant, step, signal);
}

async function* pendingPieces(library: Library, tenant: string, model: string): AsyncGenerator<Piece> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const refs: Keyed[] = await (await library.index(tenant)).call('sources', after, model);
    for (const ref of refs) {
      const stored = await library.current(tenant, ref);
      const count = stored ? pieceCount(stored.source) : 0;
      for (let piece = 0; stored && piece < count; piece++) {
        const done = (await stored.part('vectors', piece))?.model === model;
        if (!done || piece === count - 1)
          yield { stored, piece, texts: done ? [] : (await stored.text(piece)).map((chunk) => textOf(stored, chunk)) };
      }
    }
    after = refs.at(-1)?.key;
  }
}

/** A task's title is most of its meaning, whereas a file's name seldom adds to its headings. */
const textOf = ({ source }: StoredSource, chunk: Chunk) =>
  withHeadings({ ...chunk, headings: chunk.headings ?? [source.name] });

async function embedAndStore(library: Library, embedder: Embedder, tenant: string, step: Piece[], signal: AbortSignal) {
  const vectors = await embedder.embed(
    step.flatMap(({ texts }) => texts),
    signal,
  );
  const dimensions = vectors[0]?.length ?? 0;
  if (vectors.some(({ length }) => length !== dimensions))
    throw new EmbeddingFailure('answered with uneven vectors', 'nonsense');
  await transact(library.services.store, tenant, async (records) => {
    const left = [...vectors];
    for (const { stored, piece, texts } of step) {
      const { ref, source } = stored;
      const bytes = Buffer.concat(left.splice(0, texts.length).map(({ buffer }) => Buffer.from(buffer)));
      if ((await records.get(shelfAt(ref.shelf), ref.id))?.hash !== source.hash) continue;
      const value = { model: embedder.model, dimensions, bytes: bytes.toString('base64') };
      if (texts.length > 0) records.put(contentOf(ref), pieceId(source.hash, 'vectors', piece), value);
      if (piece === pieceCount(source) - 1) announce(records, ref);
    }
  });
  return vectors.length;
}
