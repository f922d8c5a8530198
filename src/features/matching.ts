/** Finding what a few loose words refer to, among a bounded number of short texts. */
import { fold } from '../language/fold.js';

const FILLER = new Set(
  [
    'a about all also am an and any are as at be by can do does for from had has have i in is it its m me my of on one',
    'or our s so that the their there they this to user ve very was we were what with you your',
    '我 我的 我们 你 的 了 是 在 对 和 有 很 都 也 把 个 这 那 这个 那个 关于 我是 我在 用户 事 事情',
  ].flatMap((line) => line.split(' ')),
);
const HAN = /\p{Script=Han}/u;
const WORD = /\p{Script=Han}{1,100}|(?:(?!\p{Script=Han})[\p{L}\p{N}]){1,100}/gu;
let segmenter: Intl.Segmenter | undefined;

function chineseWords(run: string): string[] {
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
  return Array.from(segmenter.segment(run), ({ segment }) => segment);
}

/** Enough for "allergy" to meet "allergic", "swims" "swimming" and "studying" "studies". */
export const stem = (word: string): string =>
  word
    .replace(/(?<=\p{L}{3})(?:ings?|eds?|es|(?<!s)s)$/u, '')
    .replace(/(?<=[a-z]{3})(?:[ie]e|[eiy])$|(?<=[a-z]{4})ic$/, '')
    .replace(/(?<=[a-z]{2}([a-z]))\1$/, '');

/** The words that carry meaning, without their endings. */
export function keywords(text: string): string[] {
  const words = (fold(text).match(WORD) ?? []).flatMap((run) => (HAN.test(run) ? chineseWords(run) : run));
  return [...new Set(words.filter((word) => !FILLER.has(word)).map(stem))];
}

/** How many of `words` a text has, from 0 to 1. Chinese is searched unsegmented, as its word breaks vary. */
export function coverage(words: string[], text: string): number {
  if (words.length === 0) return 0;
  const folded = fold(text);
  const present = new Set(folded.match(WORD)?.map(stem));
  return words.filter((word) => present.has(word) || (HAN.test(word) && folded.includes(word))).length / words.length;
}

export interface Matches<T> {
  found: T[];
  /** False when they have only some of the words, and so must not be acted on unasked. */
  sure: boolean;
}

/** The items with the greatest share of the words that were asked for, if that is at least half. */
export function nearest<T>(items: T[], shareOf: (item: T) => number): Matches<T> {
  const shares = items.map(shareOf);
  const best = shares.reduce((a, b) => Math.max(a, b), 0.5);
  return { found: items.filter((_, index) => shares[index] === best), sure: best === 1 };
}

/** The items whose text is the query itself. */
export function exactly<T>(query: string, items: T[], textOf: (item: T) => string): T[] {
  const exact = fold(query);
  return items.filter((item) => textOf(item).length === exact.length && fold(textOf(item)) === exact);
}

export function bestMatches<T>(query: string, items: T[], textOf: (item: T) => string): Matches<T> {
  const same = exactly(query, items, textOf);
  if (same.length > 0) return { found: same, sure: true };
  const words = keywords(query);
  return nearest(items, (item) => coverage(words, textOf(item)));
}
