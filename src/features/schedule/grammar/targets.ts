/** "All my gym reminders for tomorrow", as the arguments that select items. */
import { fold } from '../../../language/fold.js';
import { splitTime, timeInFragment } from '../../../time/index.js';
import { fits, partsIn, pattern, whole, without } from '../../patterns.js';
import type { Kind } from '../items.js';
import * as en from './en-words.js';
import { tidyTitle } from './titles.js';
import * as zh from './zh.js';

interface Target {
  kind?: Kind;
  query?: string;
  day?: string;
  position?: number;
  all?: true;
  repeats?: true;
}

/** `named` means that the words include "reminder", "to-do list" or the like, and so are certainly about the schedule. */
type Described = Target & { named: boolean };

const NOUNS = (['todo', 'reminder', 'goal', 'all'] as const).map((kind) => ({
  kind: kind === 'all' ? undefined : kind,
  regex: pattern(
    `^(?<before>.*?)(?<noun>\\b(?:${en.NOUNS[kind]}${kind === 'reminder' ? '|(?<=^|the |my )alerts?(?= for| about| to|$)' : ''})\\b|${zh.NOUNS[kind]})(?<after>.*)$`,
  ),
}));

const PLURAL = pattern('s$|list|schedule|agenda|calendar|to do$|清单|列表|日程|行程|安排');
const EVERY = pattern('\\b(?:all|every|everything|entire|whole|both)\\b|所有|全部|一切|这些|那些');
const DETERMINERS = pattern(
  "^(?:(?:all|any|every(?:thing)?|each|both|of|my|our|the|an?|this|that|these|those|whole|entire|remaining|current|upcoming|existing|pending|scheduled|items?|things|tasks|contents|on|in|from|s|'s)(?: |$)" +
    '|我的?|所有|全部|一切|[这那][个些条]|任何|关于|(?:列表|清单)[上里中]|待处理|未完成|的){1,9}',
);
const LINKING = pattern(
  "^(?:(?:that|which|i|i've|have|had|is|are|was|set|up|made|created|scheduled|for me|items?|entirely|completely)(?: |$)|[里上中]面?|内容|的|所有|全部|东西|事项){0,8}(?:regarding |called |on |from )?",
);
const TRAILING = pattern(
  '(?:(?:^| )(?:(?:from|on|in|off) (?:the|this|my) (?:list|calendar|schedule)|that is set|set|item|one|for|on|from)|[的吗]|[那这]一?[个条项]){1,3}$',
);

const ORDINALS = [
  ['first|1st|next|earliest|第[一1]|下一', 1],
  ['second|2nd|第[二2]', 2],
  ['third|3rd|第[三3]', 3],
  ['fourth|4th|第[四4]', 4],
  ['fifth|5th|第[五5]', 5],
  ['last|latest|newest|most recent|最后的?一?|最新的?一?|上一|刚才的?那?', -1],
] as const;
const PLACES = ORDINALS.map(([words, place]) => ({
  place,
  regex: whole(`(?:the |my |我的)?(?:${words})(?: one| item|[个条项])?`),
}));

/** "The second one", "#2", "最后一条". */
export function positionOf(words: string): number | undefined {
  const number = /^(?:number |no\.? ?|item |#|第)?([1-9]\d{0,3})[个条项]?$/.exec(fold(words))?.[1];
  return number ? Number(number) : PLACES.find(({ regex }) => fits(regex, words))?.place;
}

const trimmed = (words = '') => without(tidyTitle(without(words, DETERMINERS, TRAILING)) ?? '', DETERMINERS);

const REPEATING = pattern('\\b(?:daily|weekly|monthly|yearly|recurring|repeating)\\b ?|重复的?');
const POSSESSIVE = /^(?<day>.{1,30}?)['’]s\b(?<rest>.*)$/s;

/** In a description, though not in a title, "Tuesday's stand-up" is the stand-up on Tuesday. */
function splitDescription(words: string): { rest: string; phrase?: string } {
  const { day, rest = '' } = POSSESSIVE.exec(words)?.groups ?? {};
  const phrase = day && timeInFragment(day);
  return phrase ? { rest, phrase } : splitTime(words);
}

/** `keepTime` reads time words as part of the title, as in "prepare for Friday". */
export function readTarget(words: string, { keepTime = false } = {}): Described {
  const [found] = NOUNS.flatMap(({ kind, regex }) => {
    const parts = partsIn(words, regex);
    return parts ? [{ kind, before: parts.before ?? '', noun: parts.noun ?? '', after: parts.after ?? '' }] : [];
  }).sort((a, b) => a.before.length - b.before.length);
  const repeats = fits(REPEATING, found?.before ?? words) || undefined;
  const before = without(found?.before ?? words, REPEATING);
  const position = positionOf(without(before, DETERMINERS));
  const split = (side: string) => (keepTime ? { rest: side, phrase: undefined } : splitDescription(side));
  const [left, right] = [split(position ? '' : before), split(found?.after ?? '')];
  const afterNoun = trimmed(without(right.rest, LINKING));
  const query = [trimmed(left.rest), afterNoun].filter(Boolean).join(' ') || undefined;
  const several = found && fits(PLURAL, found.noun) && (!query || /s$/i.test(found.noun));
  const all = !position && (several || fits(EVERY, `${left.rest} ${afterNoun ? '' : right.rest}`)) ? true : undefined;
  const day =
    [left.phrase, right.phrase]
      .filter(Boolean)
      .join(' ')
      .replace(/['’]s\b|的$/, '') || undefined;
  return { kind: found?.kind, query, day, position, all, repeats, named: found !== undefined };
}
