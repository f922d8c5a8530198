/** Finding items by a few of their words. Titles are short, so fewer words are passed over than in other searches. */
import { fold } from '../../language/fold.js';
import { exactly, type Matches, nearest, stem } from '../matching.js';
import type { Item } from './items.js';

const IGNORED = new Set(
  'a an the my our your that this to for of about on at in with and i me s one ones item reminder reminders please'.split(
    ' ',
  ),
);
const EAST_ASIAN = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;
const IGNORED_HAN = /[那这]一?[个条项件]|提醒|关于|[的了吧我去要给和跟在]/g;

/** Words, and for Chinese each pair of neighbouring characters. */
function termsOf(text: string): string[] {
  const runs =
    fold(text)
      .replace(IGNORED_HAN, ' ')
      .match(/\p{Script=Han}+|[^\P{L}\p{Script=Han}]+|\d+/gu) ?? [];
  return runs.flatMap((run) => {
    if (!/^\p{Script=Han}/u.test(run)) return IGNORED.has(run) ? [] : [stem(run)];
    return run.length === 1 ? [run] : Array.from({ length: run.length - 1 }, (_, index) => run.slice(index, index + 2));
  });
}

const titled = (items: Item[], query: string) => exactly(query, items, ({ title }) => title);

/** Items whose title has all the words, or failing that the nearest that have half of them. */
export function matchTitles(items: Item[], query: string): Matches<Item> {
  const wanted = termsOf(query);
  if (wanted.length === 0) return { found: titled(items, query), sure: true };
  return nearest(items, ({ title }) => {
    const terms = termsOf(title);
    const has = (term: string) =>
      terms.includes(term) || (EAST_ASIAN.test(term) && terms.some((own) => own.includes(term)));
    return wanted.filter(has).length / wanted.length;
  });
}

/** The items whose title has all the words. */
export function sureMatches(items: Item[], query: string): Item[] {
  const { found, sure } = matchTitles(items, query);
  return sure ? found : [];
}

/** "call Sam" means that item, even beside "call Sam's school". */
export function preferExact(items: Item[], query: string): Item[] {
  const exact = titled(items, query);
  return exact.length > 0 ? exact : items;
}
