/** Asking for more of the same, after a receipt or a list. */
import { fits, partsIn, pattern, whole, without } from '../../patterns.js';
import type { Kind } from '../items.js';
import { bare, isQuestion } from './manner.js';
import { readTarget } from './targets.js';

const ADDING = [
  whole('(?:and |also |and also )?add (?<words>.{1,200}?)(?: too| as well)?'),
  whole('(?:and also|and again|and|also|plus) (?<words>.{1,60}?)(?: too| as well)?'),
  whole('(?:还有|再加上?一?个?)(?<words>.{1,60})'),
  whole('(?<words>.{1,20}?)也(?:要|提醒我?|加上)(?:一下)?'),
];
const CHATTER = pattern('\\b(?:i|you|we|it|that|thanks?|then|so|is|was|to (?:my|the))\\b|[我你]');

/** "And eggs", "also on Friday". It is not `certain` when it is put as a question. */
export function readAddition(text: string): { words: string; certain: boolean } | undefined {
  const { words } = partsIn(text.replace(/[.!?。！？]$/, ''), ...ADDING) ?? {};
  return words && !fits(CHATTER, words) ? { words, certain: !isQuestion(text) && !isQuestion(words) } : undefined;
}

const MORE = whole('(?:show |see )?(?:me )?(?:more|the rest)|next(?: page)?|更多|下一页|还有呢|继续');
const CONTINUING = pattern('^(?:and|what about|how about|那么?)(?: |(?=\\P{ASCII}))|呢[?]?$');

/** What can follow a list: "more", "and my goals?", or with `continues` another day. */
export function readListFragment(text: string): { more: boolean; continues: boolean; kind?: Kind } {
  const continues = fits(CONTINUING, text);
  const { kind, query } = readTarget(bare(without(text, CONTINUING)).replace(/呢$/, ''));
  return { more: fits(MORE, bare(text)), continues, kind: continues && !query ? kind : undefined };
}
