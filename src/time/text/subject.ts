/** Whom or what a clause tells of. "The deploy is set for 4pm" is about the deploy, and chooses no time. */

const ASIDE = '(?:btw|fyi|oh|ok|okay|yes|no|and|also|well|i (?:think|guess|heard)|looks like|apparently|note that):? ';
const VERBS = [
  'is|are|has|have|will|should|must|might|got|gets|goes|comes|needs?|wants?|likes?|prefers?|said',
  'starts|begins|ends|finishes|opens|leaves|lands|arrives|departs|runs|ships|happens|expires|kicks off|takes place',
  'moved|changed|started|ended|left|arrived',
];
const VERB = `(?:'s(?= (?:at|on|in|set|due)\\b)|'ll|'re| (?:${VERBS.join('|')}))\\b`;
const ENGLISH = new RegExp(`^\\s*(?:${ASIDE}){0,3}((?:\\S+ ){0,3}?\\S+?)${VERB}`);
/** The two who are talking, and words that stand for what they are talking about. */
const NOBODY_ELSE = /\b(?:i|we|you|this|there|what|which|that|answer|choice|preference)\b/;

/** What may come before the time in a Chinese answer. Anything more is the clause's subject. */
const CHINESE_LEAD_IN =
  /[你那就还是的在到为成于把它定设置改换放选挑排安请]|时间|日期|提醒|闹钟|最好|干脆|不如|要不|可以|应该|大概|暂时?|先|嗯|好/g;
const CHOOSES = /我|吧|好了|可以|比较好|方便|提醒/;

/** `before` and `after` are the folded words of the clause on either side of its time. */
export function subjectOf(before: string, after: string): string | undefined {
  const english = ENGLISH.exec(before.replace(/^.* and /s, ''))?.[1];
  if (english) return NOBODY_ELSE.test(english) ? undefined : english;
  return CHOOSES.test(before + after)
    ? undefined
    : /\p{Script=Han}{2,}/u.exec(before.replace(CHINESE_LEAD_IN, ''))?.[0];
}
