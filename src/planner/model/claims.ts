/** Only a commit makes a receipt. These catch prose that would pass for one, or that promises what no call will do. */
import { fold } from '../../language/fold.js';

const THING = '(?:reminder|to-?do|task|goal|post|document|file|note|memory|event|meeting|alarm|item|time ?zone)s?';
const PLACE = 'your (?:\\S{1,30} )?(?:list|schedule|calendar|to-?dos|reminders)';
const KEPT = '(?:set|saved|scheduled|booked|cancell?ed|rescheduled|posted|assigned|stored|recorded|logged|erased)';
/** These are also said of a draft ("I've removed the filler"), so they count only of a thing that Jarvis keeps. */
const EDITED = '(?:added|created|deleted|removed|updated|moved|changed|marked|completed|put|forgotten)';
const DONE = `(?:${KEPT}|${EDITED})`;
const DOING = '(?:(?:sav|schedul|creat|delet|remov|mov)(?:e|ing)|(?:sett?|add|book|cancell?|putt?)(?:ing)?)';
const OBJECT = `(?:(?:it|that|them)(?:[.!]| for you|$)|[^.\\n]{0,80}\\b(?:${THING}|${PLACE})\\b)`;
/** Narrower, as an answer often opens with what it is about to do ("Let me create a document outline"). */
const FUTURE_OBJECT = [
  '(?:it|that|them)(?: up)?(?:[.!]| for you| now|$)',
  '(?:up )?(?:an?|the|your|that|this) (?:reminder|to-?do|alarm|task|meeting)(?:[.!]| (?:for|to|at|on)\\b|$)',
  `[^.\\n]{0,80}\\b(?:to|on|in|from) ${PLACE}\\b`,
].join('|');
const AS_A_RECEIPT = `${DONE}(?:[:.!*]| (?:for|to|at|on|successfully)\\b|$)`;
const SENTENCE = '(?:^|[.!,:;—\\n] ?)[^\\w\\n\\u3400-\\u9fff]{0,9}';

const NOT_YET = '(?<!(?:shall|should|can|could|may|do|did|would|if|before|when|once|until) )';
const I_HAVE = `${NOT_YET}\\bi(?:'ve| have)?(?: (?:just|now|already|also|successfully|gone ahead and))?`;
/** "Give me a time and I'll…" is only an offer, and so is "I'll… if you like". */
const IF_ASKED = '\\b(?:if|once|when|as soon as) you (?:like|want|wish|give|tell|say|confirm|let)';
const NO_OFFER = `(?<!(?:\\band|\\bthen|${IF_ASKED}[^.\\n]{0,80}) [\\w' ]{1,6})(?![^.!\\n]{0,120}(?:\\?|${IF_ASKED}))`;
const I_WILL = `\\b(?:i'll|i will|i'm|i am|let me)${NO_OFFER}(?: (?:(?:be|make) sure|going) to| go ahead and| now| definitely)?`;

const CHINESE_THING = '(?:提醒|待办|任务|目标|日程|帖子|文档|闹钟)';
const CHINESE_DONE =
  '(?:设置|设定|设好|添加|新增|加入|加到|创建|建立|保存|储存|安排|取消|删除|删掉|更新|修改|记下|记住|记录|发布)';
const FOR_YOU = '(?:为|帮|给|替)[你您]';
const NOT_ASKED = '(?![^.]{0,20}[吗?])';

const anyOf = (...patterns: string[]) => new RegExp(patterns.join('|'));

/** In Jarvis's own voice. These are claims wherever they stand. */
const OWN = anyOf(
  `${I_HAVE} (?:${KEPT}\\b|${EDITED} ${OBJECT}|made a note\\b|(?:noted|jotted|written|wrote) (?:it|that|this) down)`,
  `${I_WILL} (?:(?:remind|ping|notify|nudge|alert) you\\b|send you a reminder|${DOING} (?:${FUTURE_OBJECT}))`,
  `\\byou(?:'ll| will)${NO_OFFER} (?:be reminded|(?:get|receive) (?:a|the|your) reminder) (?:at|on|in|tomorrow|then)\\b`,
  `${SENTENCE}(?:(?:reminder|to-?do|goal)s? ${AS_A_RECEIPT}|consider it done)`,
  `\\b(?:it|that)(?:'s| is) (?:now (?:on|in) ${PLACE}|(?:on|in) ${PLACE} now)\\b`,
  `(?:我已经?|已经?${FOR_YOU}|(?:我|这就|马上)${FOR_YOU})(?:${FOR_YOU})?(?:成功)?(?:[把将][^,.]{1,20})?${CHINESE_DONE}${NOT_ASKED}`,
  `(?:我会|到时候?我?会|^(?:好的?|没问题|收到)[,.!] ?(?![^,.]*(?:什么|几点|要|需)))[^,.]{0,20}提醒[你您]${NOT_ASKED}`,
);

/** With no speaker. In an answer from documents, these report what the documents say. */
const IMPERSONAL = anyOf(
  `\\b(?:your|the) (?:\\S{1,30} ){0,3}${THING}(?: [^.\\n]{1,60})? (?:has been|have been|is now|are now) (?:successfully )?${DONE}\\b`,
  `\\b(?:has|have|'s) been ${DONE} (?:to|from|on|in) ${PLACE}\\b`,
  `\\byour ${THING} (?:is|are) (?:all )?set\\b`,
  `${SENTENCE}(?:${THING} ${AS_A_RECEIPT}|(?:it|that)(?:'s| is| has)(?: been| now| all)? ${KEPT}(?:[.!]|$))`,
  `^\\W{0,9}(?:(?:ok|okay|sure|got it)\\W{1,3})?(?:done|all set|added|saved|scheduled|cancell?ed|deleted|removed|updated)(?:[:.!*,]| ?[—-] |$| ["']| [^.\\n]{0,60}\\byour\\b)`,
  `${SENTENCE}(?:(?:${CHINESE_THING}已经?|已经?)(?:成功)?${CHINESE_DONE}|(?:${FOR_YOU})?(?:设置?|安排|加|存)好了(?:[.!]|$))`,
  `${CHINESE_THING}${CHINESE_DONE}(?:好了|成功|完成)`,
);

export function claimsAChange(prose: string, { quoting = false } = {}): boolean {
  const text = fold(prose);
  return OWN.test(text) || (!quoting && IMPERSONAL.test(text));
}

const WILL_REMEMBER = anyOf(
  `${I_WILL} (?:remember|never forget|(?:keep|bear) [^.\\n]{1,40} in mind|keep in mind|(?:make|keep) a note|note (?:it|that) down)\\b`,
  `\\bi won't${NO_OFFER} forget\\b`,
  `(?:我(?:一定)?会|我?${FOR_YOU})(?:记住|记得|记着|记下)${NOT_ASKED}|${SENTENCE}我?记[住下]了(?:[,.!]|$)`,
);

/** Without the sentences that promise to remember. What is noticed in the background may or may not be kept. */
export const withoutPromises = (prose: string): string =>
  prose
    .split(/(?<=[.!?] |[。！？\n])/)
    .filter((sentence) => !WILL_REMEMBER.test(fold(sentence)))
    .join('')
    .trim();

const ABOUT_EARLIER = /\b(?:did|have) (?:you|i|we)\b|\b(?:recap|sum up|summari[sz]e)\b|[了过]吗|了没|了什么|总结/;
const FOR_A_TEXT =
  /\b(?:translate|rephrase|reword|rewrite|proofread|(?:draft|write)(?: me)? an? (?:\w+ )?(?:reply|message|e-?mail|letter))\b|翻译|起草|润色|改写/;

/** The answer to "did you set it?" sounds like a claim, and may well be true. */
export const asksAboutEarlier = (message: string): boolean => ABOUT_EARLIER.test(fold(message));

/** In a draft or a translation, "I" is not Jarvis. */
export const asksForAText = (message: string): boolean => FOR_A_TEXT.test(fold(message));
