/** Requests to see the schedule. They change nothing, so words that are not understood are passed over. */
import { splitTime } from '../../../time/index.js';
import type { ToolContext } from '../../../tools/context.js';
import type { Recognized } from '../../../tools/feature.js';
import { fits, type Parts, partsIn, pattern, whole } from '../../patterns.js';
import { readTarget } from '../grammar/targets.js';
import { onlyTime, tidyTitle } from '../grammar/titles.js';

/** "Goals" and "plans" are anybody's words. They mean the schedule only when they are the person's own. */
const OWN = pattern(
  '\\b(?:my|i|reminders?|to[- ]?do)|^(?:\\S+ )?(?:all )?goals$|我的|^我.{0,6}有|提醒|待办|代办|必做|清单|^.{0,6}(?:有.{0,4})?(?:日程|安排|行程|目标)(?:是什么)?[吗呢]?$',
);
const ABOUT_THE_FEATURE = pattern('\\b(?:how (?:do|can|to)|works?\\W*$|policy|handbook|docs?)\\b');
const FINISHED = pattern('\\b(?:completed|finished|done) (?:items|reminders|to-?dos|tasks|goals)|已完成|做完的');
const OVERDUE = pattern('\\b(?:overdue|miss(?:ed)?|undelivered)\\b|逾期|过期|错过');
const NEXT = pattern('\\bnext reminder\\b|下一[个条]');
const TOPIC = [
  whole(
    '.*\\b(?:reminders?|to-?dos?|goals?)(?: set)? (?:about|regarding|for|to) (?!me\\b|the (?:day|week|month)$|week$)(?<query>.+)',
  ),
  whole('.*关于(?<query>.+?)的.*'),
];

export function readList(parts: Parts, _: ToolContext, text: string): Recognized | undefined {
  const { target = '', when, period, query, overdue, reminders } = parts;
  if (when && !onlyTime(when)) return undefined;
  if (target && !overdue && (!fits(OWN, text.replace(/[?？.。]$/, '')) || fits(ABOUT_THE_FEATURE, text)))
    return undefined;
  const { rest, phrase } = fits(NEXT, target) ? { rest: target, phrase: undefined } : splitTime(target);
  const args = {
    kind: reminders ? 'reminder' : readTarget(target, { keepTime: true }).kind,
    day:
      (when ? onlyTime(when) : phrase)?.replace(/['’]s\b|的$/, '') ??
      (period && 'this week') ??
      (/my day/i.test(text) ? 'today' : undefined),
    query: tidyTitle(query ?? partsIn(rest, ...TOPIC)?.query ?? ''),
    status: fits(OVERDUE, text) ? 'overdue' : fits(FINISHED, text) ? 'done' : undefined,
    position: fits(NEXT, target) ? 1 : undefined,
  };
  return { tool: 'list_schedule', args };
}
