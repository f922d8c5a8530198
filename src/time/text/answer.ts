/** Finds the time in a reply, and leaves alone a message that only mentions one. */
import { fold } from '../../language/fold.js';
import { merge, standsAlone } from '../parts.js';
import { timeInFragment } from './fragment.js';
import { type Mention, mentionsIn } from './prose.js';
import { subjectOf } from './subject.js';

const LONGEST_ANSWER = 400;

const isTurnedDown = ({ before, after }: Mention) =>
  /(?:\bnot|\binstead of|\brather than|\bcan'?t(?: do| make)?|\bbusy|\bforget|不是|不要|别在)\s*$/.test(before) ||
  /^\s*(?:(?:doesn'?t|does not|won'?t|will not) work|is (?:bad|no good|too)|不行|不可以|没空)/.test(after);

const ERRANDS = [
  'buy|call|e-?mail|text|message|send|pay|book|order|play|turn|cancel|delete|remove|wake|meet|pick up|take|bring',
  'feed|clean|finish|write|invite|ask|tell|post|find|list|reserve|confirm|drive|(?:make|schedule|get)(?= an? (?!note)| me | sure )',
];
const POLITELY = '(?:(?:please|also|and|can you|could you|(?:i|you) (?:need|have|want) to) ){0,3}';
const THE_THING = '(?:it|that|this|(?:the|my) (?:event|alarm|reminder|appointment|title|name))';

/** Each of these is about something else, whatever time it mentions. */
const ELSEWHERE = [
  // A question.
  /(?:^|[.,!?-]\s*|\b(?:and|but|so|btw)\s+)(?:(?:what|how)(?! about)|when|where|who|why|which|any(?:thing)?|show me)\b/,
  /(?:^|[.,!?]\s*)(?:is|are|was|were|does|did|will|am) (?!it (?:possible|ok)|do\b|be\b|for\b)|\b(?:do (?:i|we|you)|know (?:if|whether))\b/,
  /什么|哪|谁|几|多少|怎么(?!样)|有没有|是不是|(?<!可以|行|好)吗/,
  // Another request.
  new RegExp(`^${POLITELY}(?:${ERRANDS.join('|')}) (?!${THE_THING}\\b)`),
  /\bremind (?:me|us) .{0,40}\b(?:to|about|that) [a-z]|\b(?:don'?t|do not) (?:remind|set|bother|need|want)\b/,
  /提醒我\p{Script=Han}{0,12}[^吧了\P{Script=Han}]$/u,
  /^(?:please )?(?:move|reschedule|start|run) (?!(?:it|that|this|the (?:time|date|event|alarm|reminder|appointment))\b)(?:the |my )?[a-z]{6,20} (?:to|at) /,
  /\b(?:weather|forecast)\b|天气|预[订定]|闹钟/,
  // A greeting, or an invitation.
  /^(?:早上|上午|中午|下午|晚上)好|\b(?:want to|wanna|care to) (?:join|come)\b/,
];

/** These tell of something, when they are in the time's own clause. */
const NEWS = [
  /\b(?:(?:i|we)(?:'ve| have| had)(?! to\b| it\b)|(?<!\bi )was|were|went|did|saw|had|busy|can'?t|cannot|won'?t)\b/,
  /\b(?:it's|it is|what) (?:a |such |so |really |very |too )*(?:nice|lovely|beautiful|long|cold|hot|sunny|raining|snowing)\b/,
  /\b(?:already|rained|snowed|closes|says|said that|i'm (?:off|out|away)|i'll be (?:off|out|away))\b|[他她]/,
];

const ARRANGEMENT = 'it|that|this one|slot|time|date|day|event|alarm|reminder|appointment|title|name';
const ARRANGED = new RegExp(`\\b(?:${ARRANGEMENT}|activity|best)\\b`);
/** Whoever gives the thing a name or a place is arranging it, whatever they call it. */
const DETAILS = /\b(?:title|named?|call(?:ed)? it|location|address)\b/;

/** Words that point at the thing being arranged, or at choosing. */
const POINTING = [
  ARRANGEMENT,
  "check|look(?:ing)?|search|review|try|pick|choose|prefer|like|want|wanna|need|go with|let'?s|say|make|put|set|use|do",
  'mean|meant|about|interested|referring|thinking|maybe|please|yes|no|starts?|begins?|be there',
  'works?|suits?|fine|good|great|best|perfect|ok|okay|for me',
];
const POINTS = new RegExp(`\\b(?:${POINTING.join('|')})\\b|就|吧|定|时间|可以|比较好|方便`);

/** Someone or something else is spoken of. */
const OTHERS = /\b(?:he|she|they|my|is|are|has|see you|with|happy|nice)\b|\p{Script=Han}/u;

/**
 * A clock time sets the reminder, so only a label or an address may stand beside it. A day only leads to the next
 * question, so the person may speak of themselves, unless it is of today, and give a calendar date of anything.
 */
function standsWithoutPointing({ parts }: Mention, rest: string): boolean {
  if (OTHERS.test(rest)) return Boolean(parts.days) && !parts.clocks;
  return parts.clocks ? !/\b(?:i|we|you|will)\b/.test(rest) : !parts.dayPart && parts.dayOffset !== 0;
}

/** Goes by the time's own clause. A calendar date may be of anything: it only leads to the next question. */
function tellsOfSomethingElse({ index, end, parts }: Mention, folded: string, topic: string): boolean {
  const before = folded.slice(0, index).replace(/^.*(?:[,.;!]|\b(?:so|but)\b)/s, '');
  const after = folded.slice(end).replace(/[,.;!].*/s, '');
  if (NEWS.some((pattern) => pattern.test(before + after))) return true;
  const subject = parts.days && !parts.clocks ? undefined : subjectOf(before, after);
  if (!subject || ARRANGED.test(subject) || DETAILS.test(folded)) return false;
  return !fold(topic).includes(subject.replace(/^(?:the|my|our) /, ''));
}

/** "Tonight" ends all manner of sentences, and a Chinese answer is brief. */
const isLongWinded = ({ parts }: Mention, rest: string) =>
  (parts.dayPart && !parts.clocks && rest.trim().split(/\s+/).length > 6) ||
  (rest.match(/\p{Script=Han}/gu)?.length ?? 0) > 8;

/** A day, and then a time of day that is not understood: "tomorrow after the standup". */
const HANGS_ON = /^\s*(?:\d|(?:at|after|before|when|once|during)\b)/;

/** The answer may follow its reason: "the call is at 3, so 2:45". */
const CONCLUSION = /\bso (?!far\b)|[,;] ?remind me /;

/** The phrase in an answer to "when?", such as "ok 6pm" or "I'd like it on the 5th please". `topic` is what was asked about. */
export function timeInAnswer(text: string, topic = ''): string | undefined {
  const fragment = timeInFragment(text);
  if (fragment || text.length > LONGEST_ANSWER) return fragment;

  const folded = fold(text);
  const conclusion = CONCLUSION.exec(folded);
  const concluded = conclusion && timeInFragment(text.slice(conclusion.index));
  if (concluded) return concluded;

  const mentions = mentionsIn(text, ['date', 'holiday']).filter(({ parts }) => standsAlone(parts));
  const offered = mentions.filter((mention) => !isTurnedDown(mention));
  const last = offered.at(-1);
  if (!last || ELSEWHERE.some((pattern) => pattern.test(folded))) return undefined;
  if (tellsOfSomethingElse(last, folded, topic)) return undefined;
  if (last.from === 0 && !last.parts.clocks && HANGS_ON.test(last.after)) return text;

  const rest = folded.slice(0, last.index) + folded.slice(last.end);
  if (!POINTS.test(rest) && !standsWithoutPointing(last, rest)) return undefined;
  if (isLongWinded(last, rest)) return undefined;
  const earlier = offered.findLast((other) => other !== last && merge(other.parts, last.parts));
  return (earlier ? [earlier, last] : [last]).map(({ index, end }) => text.slice(index, end)).join(' ');
}
