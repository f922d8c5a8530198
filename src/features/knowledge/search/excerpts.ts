/** Choosing what to show of a text that is too long to show whole. */
import { clip } from '../../../chat/index.js';
import type { Chunk } from '../chunks.js';
import { plainForm, queryTerms } from './terms.js';

const SNIPPET_CHARACTERS = 320;
/** What a model is given of one file: about 5,000 tokens. */
const SKIM_BYTES = 20_000;
const BEST_MATCHES = 4;
/** Cutting these off stands in for stemming. */
const ENDING = /(?<=[a-z]{4})(?:ing|ies|e[ds]|al|[esy])$/;

/** Scores each text by the query's terms in it, the rarer the more. */
function relevance(texts: string[], query: string): number[] {
  const stems = queryTerms(query).map((term) => term.replace(ENDING, ''));
  const matched = texts.map(plainForm).map((text) => stems.map((stem) => text.includes(stem)));
  const weights = stems.map((_, term) => 1 / matched.filter((has) => has[term]).length);
  return matched.map((has) => weights.reduce((sum, weight, term) => sum + (has[term] ? weight : 0), 0));
}

/** The sentence that best matches the query, and as many after it as fit. */
export function snippet(text: string, query: string): string {
  if (text.length <= SNIPPET_CHARACTERS) return text.replace(/\n+/g, '\n');
  const sentences = text
    .split(/(?<=[.!?] |[。！？\n])/)
    .flatMap((sentence) => sentence.match(/.{1,200}(?:\s|$)|.{1,200}/gsu) ?? []);
  const scores = relevance(sentences, query);
  const start = scores.indexOf(Math.max(...scores));
  const rest = sentences.slice(start).join('').replace(/\n+/g, '\n').trim();
  return (start > 0 ? '…' : '') + clip(rest, SNIPPET_CHARACTERS);
}

/** All of a short text. Of a long one: its start, what best matches the query, and an even spread of the rest. */
export function skim(chunks: Chunk[], query: string): Chunk[] {
  const scores = relevance(
    chunks.map(({ text }) => text),
    query,
  );
  const best = [...scores.entries()].filter(([, score]) => score > 0).sort((a, b) => b[1] - a[1]);
  const wanted = new Set([0, ...best.slice(0, BEST_MATCHES).map(([position]) => position)]);
  for (let stride = 2 ** Math.ceil(Math.log2(chunks.length)); stride >= 1; stride /= 2)
    for (let position = 0; position < chunks.length; position += stride) wanted.add(position);

  const chosen = new Set<number>();
  let left = SKIM_BYTES;
  for (const position of wanted) {
    left -= Buffer.byteLength(chunks[position]?.text ?? '');
    if (left < 0 && chosen.size > 0) break;
    chosen.add(position);
  }
  return chunks.filter((_, position) => chosen.has(position));
}
