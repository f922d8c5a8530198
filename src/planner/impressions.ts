/** What a message sounds like. Unlike cues, these are only hints, and match anywhere in it. */
import { fold } from '../language/fold.js';

const QUESTION =
  /\?$|(?:吗|呢|怎么样|是什么|几点了)$|^(?:what|when|where|who|why|how|which)(?:'s| (?:is|are|was|do|does|did|can|time|many|much))\b|^(?:can|could|would|will|do|did|are) you\b|^tell me\b/;
const CORRECTION =
  /^(?:no|nope|actually|sorry|oops|wait)\b|\b(?:i meant?|instead|rather|make (?:it|that)|change (?:it|that))\b|, not |不是|不对|错了|[改换][成为]|我是说/;
const REQUEST =
  /^(?:please |also |and )?\w+ me\b|^(?:also|btw|by the way)\b|\bmy (?:\S+ )?(?:list|calendar|schedule|to-?dos?|reminders?)\b|[帮给]我(?![妈爸们的])|提醒我|我的(?:待办|清单|日程)|^(?:顺便|对了|另外)/;
const OUT_OF_SCOPE = new RegExp(
  [
    '\\b(?:weather|forecast|(?:will it|is it going to) (?:rain|snow))\\b|天气|气温|下[雨雪]吗',
    '\\b(?:bookkeeping|accounting|(?:log|track|record|add) (?:an? |my )?expenses?|how much (?:did|have) i spen[dt])\\b|记一?笔?账|花了多少',
    '\\b(?:spent|log|record) (?:[$€£¥]\\d|[\\d.]{1,9} (?:euros?|dollars?|pounds?))|花了[\\d.]{1,9}[元块]',
    '\\brss\\b|\\bsubscribe to .{1,60}\\bfeed\\b|订阅源',
  ].join('|'),
);

export const soundsLikeQuestion = (text: string): boolean => QUESTION.test(fold(text));

export const soundsLikeCorrection = (text: string): boolean => CORRECTION.test(fold(text));

/** It is worded as something for Jarvis to do, rather than as a title or a post. */
export const soundsLikeRequest = (text: string): boolean => REQUEST.test(fold(text));

export const isOutOfScope = (text: string): boolean => OUT_OF_SCOPE.test(fold(text));
