/** Requests for a new item. */
import type { ToolContext } from '../../../tools/context.js';
import type { Recognized } from '../../../tools/feature.js';
import type { Args } from '../../../tools/tool.js';
import { fits, type Parts, pattern } from '../../patterns.js';
import { standingOf } from '../follow-up.js';
import { bare } from '../grammar/manner.js';
import { onlyTime, splitTitle, tidyTitle } from '../grammar/titles.js';

/** "Remind me how this works" asks for an explanation. */
const WANTS_AN_ANSWER = pattern(
  '^(?:again )?[ ,:]{0,3}(?:of |about )?(?:what|how|who|where|why|which|whether|when (?:is|was|did|does|do|are|my|the))\\b|是什么|^什么是|是谁|在哪|怎么[做用]|多少',
);
/** What comes before "remind me" when it is denied, reported, asked about or merely a figure of speech. */
const NOT_AN_ORDER = pattern(
  "(?:\\b(?:not|never|dont|to|that|which|who|you|they|always|really|will|would|can|could|might|should|do|did|i|we)|n't)$" +
    '|\\b(?:said|says|told|asked|why|how|what)\\b|(?:[别不没]|不[要用必会]|没有|[这那它他她]|总是|谢谢你?|感谢你?)再?$|^(?:取消|删)|[他她]说|怎么|如何|什么|是否|有没有',
);
const ENDS_A_CLAUSE = pattern(
  '[.,;!—-] ?(?:\\S+ ){0,6}remind|(?:please|so|and|can you) (?:\\S+ ){0,2}remind|reminder|\\p{Script=Han}',
);
const SECOND_REQUEST = pattern(
  '\\b(?:and|then|also) (?:remind (?:me|us)|add .{1,80} to my)\\b|[,;](?:再|然后|还有)?.{0,12}提醒我',
);
const SAYS_IT = pattern(
  '\\b(?:it|that|this)\\b(?! (?:morning|afternoon|evening|week|month|\\w+day))|它|[这那](?:个|件事)$',
);
const BARE_CLOCK = pattern('^at [\\d:]+ ?(?:[ap]m)?$');
const COUNTS_BACK = pattern('before$');
const CORRECTS = pattern('^(?:no|wait|sorry|actually)\\b|\\binstead\\b|^(?:还是|改)');

function join(...sides: (string | undefined)[]): string {
  const pieces = sides.filter(Boolean);
  return pieces.join(pieces.every((piece) => /\p{Script=Han}/u.test(piece as string)) ? '' : ' ');
}

/** The time after "remind me" wins. The clause's time lends a bare clock its day, and is what "before" counts from. */
function timeAfterClause(own: string | undefined, clause: string | undefined): Args {
  if (!own || !clause) return { reminder_at: own ?? clause };
  if (fits(COUNTS_BACK, own)) return { reminder_at: `${own} ${clause}` };
  return { reminder_at: own, date: fits(BARE_CLOCK, own) ? clause : undefined };
}

function remind(parts: Parts, _: ToolContext, text: string): Recognized | 'none' | undefined {
  const { before = '', about, body = '', when, here, whom } = parts;
  if (fits(WANTS_AN_ANSWER, body) && !splitTitle(body).phrase) return 'none';
  if (fits(NOT_AN_ORDER, before)) return undefined;
  const lead = splitTitle(join(bare(before), about));
  if (lead.title && !fits(ENDS_A_CLAUSE, text)) return undefined;
  if (when && !onlyTime(when)) return undefined;

  // In "I have a meeting at ten, remind me at nine" the first clause is the subject. Other words in front are not.
  const clause = lead.title !== undefined && about === undefined;
  const rest = splitTitle(join(clause ? undefined : lead.phrase, body, when));
  const title = join(clause && rest.phrase ? tidyTitle(bare(before)) : lead.title, rest.title) || undefined;
  const time = timeAfterClause(rest.phrase, clause ? lead.phrase : undefined);
  // One call cannot hold two requests, and half of one would be a wrong write. With no model, this asks for the time.
  if (fits(SECOND_REQUEST, body)) return { tool: 'create_reminder', args: { title: tidyTitle(body) }, doubtful: true };
  return {
    tool: 'create_reminder',
    args: {
      title,
      ...time,
      for_channel: here ? true : undefined,
      whom: whom?.replace(/^my /i, 'your ').replace(/^我/, '你'),
    },
    doubtful: title ? clause && before.split(' ').length > 3 : fits(CORRECTS, text),
  };
}

const dated =
  (tool: string, field: string, more: Args = {}) =>
  ({ body = '', when }: Parts): Recognized | undefined => {
    const stated = when && onlyTime(when);
    if (when && !stated) return undefined;
    const { title, phrase } = splitTitle(body);
    return { tool, args: { title, [field]: join(stated, phrase), ...more } };
  };

/** In "put it on my list", "it" is whatever was just asked about or added. */
const resolvingIt =
  (read: typeof remind) =>
  async (parts: Parts, context: ToolContext, text: string): Promise<Recognized | 'none' | undefined> => {
    const call = read(parts, context, text);
    if (typeof call !== 'object' || call.args.title || !fits(SAYS_IT, parts.body ?? '')) return call;
    const { title, asking } = await standingOf(context);
    return title ? { ...call, args: { ...call.args, title }, doubtful: !asking } : call;
  };

export const adding = {
  remind: resolvingIt(remind),
  todo: resolvingIt(dated('create_todo', 'todo_date')),
  appointment: resolvingIt(dated('create_schedule_task', 'starts_at', { starts: true })),
  goal: dated('create_goal', 'goal_date'),
};
