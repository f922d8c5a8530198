/** What it takes for words that only look like a time to be one: room 101, May, sun cream, the 5th floor. */
import type { Doubt } from '../grammar/row.js';

/** Where a piece stands in its sentence. */
interface Setting {
  before: string;
  after: string;
  /** The piece and what follows it, as typed. */
  typed: string;
  /** It comes straight after, or before, a piece that is beyond doubt. */
  follows: boolean;
  precedes: boolean;
}

/** The start of the text or of a clause, or the "me" of "remind me". */
export const OPENING =
  /(?:^|\b(?:me|us|here|channel|reminder|due)|我们?|大家|请|[:,.;!])\s*(?:(?:for|at|on|by|from|between|在|于)\s*)?$/;
/** The end of the text or of a clause, or a word that cannot be what a number counts or an adjective describes. */
export const CLOSING =
  /^\s*(?:$|[,.;:!?)—]|-\s|\p{Script=Han}|(?:to|that|about|of|for|and|or|so|if|but|on|at|in|by|with|from|as|until|till|please|pls|thanks|then|instead|sharp|not|i|we|it|is|was|would|will|should|works?|sounds|remind|re)\b)/u;
export const DETERMINER = /\b(?:the|a|an|my|our|your|his|her|their|good|some)\s+$/;

const PLURAL = '(?!(?:this|is|was|as|pls|plus|thanks|works|sounds|suits|focus|looks|seems|perhaps)\\b)[a-z]*[a-rt-z]s';
const STREET = '(?:\\w+\\s+){0,2}(?:st|street|ave|avenue|rd|road|drive|lane|blvd)';
const NUMBERED =
  'people|percent|floor|grade|birthday|anniversary|place|time|draft|round|edition|one|cup|inch|tsp|tbsp|mile|off';
const COUNTED = new RegExp(`^\\s*(?:${PLURAL}|${STREET}|${NUMBERED}|of(?! (?:the|this|next)))\\b`);
const RANGE_GOES_ON = /^\s*(?:-|–|to|and|or|till|until)\s*\d{1,2}(?:[:.]\d\d)?(\s*[ap]\.?m\b)?/;

const after = (words: string) => {
  const pattern = new RegExp(`(?<![a-z])(?:${words})\\s*$`);
  return ({ before }: Setting) => pattern.test(before);
};
const led = after('on|by|until|till|this|next|due|before|starting|from|在|于|到');
const afterAt = after('(?<!(?:look|looking|aim|priced|valued) )at|by|around|at about|@');
const afterFrom = after('from|between');
const afterFor = after('for');
const afterOf = after('of|mid-?');
const asTopic = after('for|about|of');
const inMonth = after('in|by|until|through|during|every|before');
const afterPreposition = after('for|of|in|on|the|about');

const opens = ({ before }: Setting) => OPENING.test(before);
const closes = ({ after, precedes }: Setting) => precedes || CLOSING.test(after);
export const counts = ({ after, precedes }: Setting) => !precedes && COUNTED.test(after);
const determined = ({ before }: Setting) => DETERMINER.test(before);

const standsFree = (setting: Setting): boolean => closes(setting) && !counts(setting);

function isHour(s: Setting): boolean {
  const range = RANGE_GOES_ON.exec(s.after);
  if (range?.[1]) return true;
  if (afterFrom(s)) return Boolean(range) && (s.follows || opens(s));
  // "At 5 Main Street" is a place.
  if (afterAt(s)) return closes(s) || !(counts(s) || (/^\S+\s+\p{Lu}\p{Ll}/u.test(s.typed) && !opens(s)));
  if (/^\s*\p{Script=Han}/u.test(s.after) && !/^\S*:/.test(s.typed)) return false;
  return s.follows ? closes(s) && !afterPreposition(s) : opens(s) && (s.precedes || (afterFor(s) && closes(s)));
}

const saysWhich = ({ typed }: Setting) => /^(?:next|this)\s|^\w+,?\s\d{4}/i.test(typed);
const isPersonsName = ({ typed }: Setting) => /^(?:jan|april|may|june)\b/i.test(typed);

export const SETTLED: Record<Doubt, (setting: Setting) => boolean> = {
  number: isHour,
  word: (s) =>
    (s.follows && !asTopic(s)) || (s.precedes && !determined(s)) || ((led(s) || opens(s) || afterAt(s)) && closes(s)),
  holiday: (s) => (s.follows && !asTopic(s)) || ((led(s) || opens(s) || saysWhich(s)) && closes(s)),
  date: (s) =>
    s.follows || (opens(s) && led(s)) ? !counts(s) : standsFree(s) && (opens(s) || led(s) || afterFor(s) || s.precedes),
  month: (s) =>
    closes(s) && (inMonth(s) || saysWhich(s) || (s.follows && afterOf(s)) || (afterFor(s) && !isPersonsName(s))),
  counted: (s) => led(s) || !counts(s),
  adverb: (s) => /^ reminders?\b/.test(s.after) || (!determined(s) && (closes(s) || opens(s))),
  opening: (s) => opens(s) && closes(s),
  // "At 9am central park run".
  tail: (s) => s.follows && (closes(s) || !/^(?:central|mountain|pacific|eastern) (?!(?:\w+ )?time)/i.test(s.typed)),
  capitals: (s) => s.follows && closes(s) && /^[A-Z]{3}/.test(s.typed),
  unknown: (s) => opens(s) || (s.follows && !/^(?:every|each)/i.test(s.typed)),
};
