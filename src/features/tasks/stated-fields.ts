/** Takes assignee, priority and due time out of "fix login for @ben, high priority, by Friday". */
import { splitTime } from '../../time/index.js';
import type { ReadingContext } from '../../tools/context.js';
import type { Args } from '../../tools/tool.js';
import { MENTION, matchable } from '../commands.js';
import { partsOf } from '../patterns.js';

const WHO = `(?<assignee>${MENTION}|me\\b)`;
/** After these, a mention is who the task is about, not who does it. */
const ABOUT = '(?<!\\b(?:with|to|from|of|about|on|and|call|ask|email|ping|thank|meet|tell|help|pay|invite|onboard))';

const FIELD_PATTERNS = [
  `\\b(?:assign(?:ed)?(?: it)? to|assignee:?|owner:?) ${WHO}`,
  `(?:(?:分配|指派|交)给|由|负责人[:是]?) ?(?<assignee>${MENTION}|我(?![们的]))(?: ?负责)?`,
  `\\bfor ${WHO}(?![\\w'])`,
  `^(?:让 ?)?(?<assignee>${MENTION})(?![\\w'])(?: (?:to|should|needs to|will)\\b)?`,
  `${ABOUT}[ ,](?<assignee>${MENTION})(?= ?(?:$|,|by\\b|due\\b|(?:high|low) pri|urgent))`,
  '\\b(?:with )?(?<priority>urgent|high|medium|normal|low)[ -]pri(?:ority|o)?\\b',
  '\\bpriority:? (?<priority>urgent|high|medium|normal|low)\\b',
  '(?:^|[,(] ?)(?<priority>urgent|p[0-3]|紧急|加急)(?: ?[,:)]|$)',
  '(?<priority>[高中低])优先级',
  '优先级[:为是]? ?(?<priority>紧急|[高中低])',
].map((pattern) => new RegExp(pattern, 'd'));

const ENDS = ' ,，:：;；.。-';
const DEADLINE = /(?:\b(?:due|deadline|by|before)|截止(?:时间|日期)?|期限)[:：]?$/i;

export function statedFields(body: string, context: ReadingContext): Args {
  const args: Args = {};
  let title = body.replace(/(?<=[前内內])(?:完成|做完|搞定)(?=[,，。]|$)/, '');
  for (const pattern of FIELD_PATTERNS) {
    const match = pattern.exec(matchable(title, context));
    if (!match || Object.keys(match.groups ?? {}).some((field) => field in args)) continue;
    Object.assign(args, partsOf(match, title));
    title = trimmed(`${trimmed(title.slice(0, match.index))} ${trimmed(title.slice(match.index + match[0].length))}`);
  }
  return { ...args, ...withoutDue(title) };
}

/** A time is the due time when it is called that or ends the text. In "prepare the Friday demo" it is part of the title. */
function withoutDue(text: string): { title: string; due_at?: string } {
  const { rest, phrase } = splitTime(text);
  if (!phrase || /^(?:for|about|of|from|since|the)\b/i.test(phrase)) return { title: text };
  const before = trimmed(text.slice(0, Math.max(0, text.lastIndexOf(phrase))));
  const named = DEADLINE.test(before) || /^(?:by|due|before)\b|前$/i.test(phrase) || text.includes(`${phrase}前`);
  if (!named && !text.endsWith(phrase)) return { title: text };
  return {
    title: trimmed(
      trimmed(rest)
        .replace(DEADLINE, '')
        .replace(/^之?前/, ''),
    ),
    due_at: phrase,
  };
}

function trimmed(text: string): string {
  let [from, to] = [0, text.length];
  while (from < to && ENDS.includes(text.charAt(from))) from++;
  while (from < to && ENDS.includes(text.charAt(to - 1))) to--;
  return text.slice(from, to);
}
