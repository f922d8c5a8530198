/** A new time, title or progress for what was just asked about or added. */
import { fold } from '../../../language/fold.js';
import { splitTime, timeInAnswer, timeInFragment } from '../../../time/index.js';
import { fits, partsIn, pattern, whole, without } from '../../patterns.js';
import { isQuestion, plainly, SECOND_THOUGHT } from './manner.js';
import { IT } from './pointing.js';
import { tidyTitle } from './titles.js';

const CORRECTS = pattern(
  `^${SECOND_THOUGHT}|\\b(?:make (?:it|that)|instead|i meant?|should be|rather|not|let'?s (?:do|say)|earlier|later)\\b|改|换成|推迟|延后|提前|应该是|不是`,
);
const MOVING = [
  whole(
    `(?:move|push|change|reschedule|postpone|delay|shift|set|make) (?:${IT}|the (?:time|day|date))(?: to| for| until)? (?<when>.{1,60})`,
  ),
  whole('remind me (?:(?:about|of) (?:it|that) )?(?<when>.{1,60}?)(?: instead)?'),
];

/** The new time in "make it 4" or "no, Friday". */
export function readMove(text: string): string | undefined {
  const { when } = partsIn(plainly(text), ...MOVING) ?? {};
  const shift = when && shiftOf(text, when);
  if (shift) return shift;
  const explicit = when && !/^remind/i.test(plainly(text));
  return explicit || fits(CORRECTS, text) ? timeInFragment(when ?? text) : undefined;
}

const LENGTH = whole(
  '(?:(?:back|forward|up|out) )?(?:by |for )?(?<length>(?:\\d+|an?|one|two|three|half an) ?(?:min(?:ute)?s?|h(?:ou)?rs?|h|days?|weeks?))',
  '(?<chinese>[\\d一二两三四五六七八九十半]+个?半?(?:分钟|小时|钟头|天|周|星期))',
);

const EARLIER = pattern('\\b(?:forward|up)\\b|提前');

/** "Push it back an hour" moves an item from its own time, not from now. `verb` tells which way. */
export function shiftOf(verb: string, words: string): string | undefined {
  const { length, chinese } = partsIn(words, LENGTH) ?? {};
  const earlier = fits(EARLIER, `${verb} ${words}`);
  if (chinese) return `${earlier ? '提前' : '推迟'}${chinese}`;
  return length && `${length} ${earlier ? 'earlier' : 'later'}`;
}

const RETITLING = [
  whole(
    `(?:rename (?:${IT})(?: to| as)?|(?:call|name) it|change the (?:title|text|name) to|(?:it|the title) should (?:say|read)|the title is) (?<title>.+)`,
  ),
  whole('把?(?:它|标题|内容|名字)?(?:改名|重命名|(?<=标题|内容|名字)改)[为成叫]?(?<title>.+)'),
];
const SWAPPING = [
  whole("(?:it'?s |i meant |make it )?(?<right>.{1,80}?),? (?:not|instead of) (?<wrong>.{1,80})"),
  whole("not (?<wrong>.{1,80}?)(?:, ?| but )(?:it'?s |but )?(?<right>.{1,80})"),
  whole('不是(?<wrong>.{1,40}?),? ?而?是(?<right>.{1,40})'),
  whole('是(?<right>.{1,40}?),? ?不是(?<wrong>.{1,40})'),
];
const RESTATING = whole(
  "(?:i meant?|make (?:it|that)|change it to|it'?s|it should be|改[成为]|应该是|我是说)? ?(?<words>.{1,200}?)(?: instead)?",
);

/** A corrected title: "rename it to …", "Kim, not Sam", or "no, call Kim" after "call Sam". */
export function readNewTitle(text: string, title: string): string | undefined {
  const said = plainly(text);
  const named = partsIn(said, ...RETITLING)?.title;
  if (named) return tidyTitle(named);
  const { right, wrong } = partsIn(said, ...SWAPPING) ?? {};
  const at = wrong ? fold(title).indexOf(fold(wrong)) : -1;
  if (right && wrong && at >= 0) {
    const restated = at > 0 && fold(right).startsWith(fold(title.slice(0, at)));
    return (restated ? '' : title.slice(0, at)) + right + title.slice(at + wrong.length);
  }
  const words = fits(CORRECTS, text) && !isQuestion(text) ? partsIn(said, RESTATING)?.words : undefined;
  const restated = words && !splitTime(words).phrase ? tidyTitle(words) : undefined;
  const opening = (phrase: string) => /^(?:[a-z]+|.)/u.exec(fold(phrase))?.[0];
  return restated && (opening(restated) === opening(title) || /^to /i.test(words ?? '')) ? restated : undefined;
}

const TIME_LEAD_IN = pattern(
  '(?:[ ,.]{1,3}(?:and|please|make|set|schedule|put|do|it|that|for|at|on|the time|is|to)){1,8}[ ,.]{0,3}$',
);

/** A corrected title that may come with a new time: "no, call Kim at 4". Without such a title it gives nothing. */
export function readCorrection(text: string, old: string): { title?: string; phrase?: string } {
  if (timeInFragment(text)) return {};
  const { rest, phrase } = /["“「]/.test(text) ? { rest: text, phrase: undefined } : splitTime(text);
  const title = readNewTitle(phrase ? without(rest, TIME_LEAD_IN) : text, old);
  return title ? { title, phrase: phrase && (timeInAnswer(text, title) ?? phrase) } : {};
}

const PROGRESS = whole(
  "(?:(?:i'?m|it'?s|make it|set it to|progress|now|at|about|is|进度|完成了?|改[成为]|到|是):? ?)*(?:(?<percent>\\d{1,3}(?:\\.\\d+)?) ?(?:%|percent)?|(?<half>half ?way|一半))(?: done| there|了)?",
);

export function readProgress(text: string): number | undefined {
  const { percent, half } = partsIn(plainly(text), PROGRESS) ?? {};
  return half ? 50 : percent === undefined ? undefined : Number(fold(percent));
}
