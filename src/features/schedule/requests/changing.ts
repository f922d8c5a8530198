/** Requests about items that exist. "Cancel the dentist" is one only if the person has such an item. */
import { splitTime, timeInFragment } from '../../../time/index.js';
import type { ToolContext } from '../../../tools/context.js';
import type { Recognized } from '../../../tools/feature.js';
import type { Args } from '../../../tools/tool.js';
import { fits, type Parts, pattern } from '../../patterns.js';
import { justDelivered, recentlyDelivered } from '../alerts.js';
import { standingOf } from '../follow-up.js';
import { readProgress, shiftOf } from '../grammar/corrections.js';
import { isPronoun } from '../grammar/pointing.js';
import { readTarget } from '../grammar/targets.js';
import { onlyTime, tidyTitle } from '../grammar/titles.js';
import { readOpenItems } from '../items.js';
import { sureMatches } from '../match.js';

const EXCEPTION = pattern('\\b(?:except|but|apart from|other than|unless)\\b|除了|以外|之外');
const EMPTYING = pattern('清空');
const DEFAULT_SNOOZE = 'in 20 minutes';

type Found = Promise<Recognized | undefined>;

/** `sure` means that the verb alone shows that the request is about the schedule. */
async function callOn(tool: string, parts: Parts, change: Args, context: ToolContext): Found {
  const { target = '', list, when, sure, reminding, loose } = parts;
  if (isPronoun(target) || fits(EXCEPTION, target)) return undefined;
  const { records, person, now } = context;
  const [read, whole] = [readTarget(target), readTarget(target, { keepTime: true })];
  if (!read.named && !list && !read.query && !read.day && !read.all) return undefined;
  const certain = read.named || Boolean(list ?? sure ?? reminding);
  if (loose && !certain) return undefined;

  const items = [...(await readOpenItems(records, person.id)), ...(await recentlyDelivered(records, person.id, now))];
  const exists = (query?: string) => Boolean(query && sureMatches(items, query).length > 0);
  const { kind, query, day, position, all, repeats } = read.day && read.query && exists(whole.query) ? whole : read;
  if (!certain && !exists(query) && !(all && !query && items.length > 0)) return undefined;
  const args = {
    query,
    kind: reminding ? 'reminder' : (kind ?? (list ? readTarget(list).kind : undefined)),
    day: day ?? (tool === 'update_item' ? undefined : when && onlyTime(when)),
    position,
    repeats,
    all: tool === 'update_item' ? undefined : all,
  };
  // Without a noun, the same words may be the answer to an open question: a title, or which one.
  return { tool, args: { ...args, ...change }, doubtful: !certain && (await standingOf(context)).asking };
}

async function cancel(parts: Parts, context: ToolContext, text: string): Found {
  const call = await callOn('cancel_item', parts, fits(EMPTYING, text) ? { all: true } : {}, context);
  // To skip is never to delete a whole series.
  return call && parts.skip ? { ...call, args: { ...call.args, day: call.args.day ?? 'today' } } : call;
}

async function move({ verb = '', body = '', target, when, by }: Parts, context: ToolContext): Found {
  const update = (words: string, change: Args) => callOn('update_item', { target: words }, change, context);
  if (target) {
    const time = by ? shiftOf(verb, by) : timeInFragment(when ?? '');
    if (time) return update(target, { when: time });
    return when && readTarget(target).named ? update(target, { new_title: tidyTitle(when) }) : undefined;
  }
  // "Move my reminder to call Sam to a quarter to 5": the time starts at the first joint that leaves only a time.
  for (const { index, 0: joint } of body.matchAll(/ (?:to|until|till|for|(?=by|back|forward|up|\d|an? ))/gi)) {
    const tail = body.slice(index + joint.length).trim();
    const time =
      shiftOf(verb, tail) ?? (joint === ' ' && !/(?:lat|earli)er$/i.test(tail) ? undefined : timeInFragment(tail));
    if (time)
      return update(body.slice(0, index).replace(/^the (?:time|date|day) (?:of|for|on) | back$/gi, ''), { when: time });
  }
  const [, named, title] = /^(.+ (?:reminder|to-?do|goal)) to (?:say )?(.+)$/i.exec(body) ?? [];
  return named && title && !/^(?:my|the) \S+$/i.test(named) && !splitTime(title).phrase
    ? update(named, { new_title: tidyTitle(title) })
    : update(body, {});
}

/** A bare "done" is about the latest alert only while nothing else has been done in the thread since. */
async function done(_: Parts, context: ToolContext): Found {
  const { at, ids } = await justDelivered(context.records, context.person.id, context.now);
  if (ids.length === 0 || (await standingOf(context)).actedAt >= at) return undefined;
  return { tool: 'complete_item', args: { ids } };
}

async function snooze({ body = '' }: Parts, context: ToolContext, text: string): Found {
  const words = body.replace(/^(?:for|until|till|by) |^到/i, '');
  const { ids } = await justDelivered(context.records, context.person.id, context.now);
  const when = words ? lengthFromNow(words) : DEFAULT_SNOOZE;
  if (when) return ids.length > 0 ? { tool: 'update_item', args: { ids, when, snooze: true } } : undefined;
  if (!/snooze/i.test(text)) return undefined;
  const [, target = body, length] = /^(.+) (?:for|until|till|by|to) (.+)$/i.exec(body) ?? [];
  const time = length && lengthFromNow(length);
  return callOn(
    'update_item',
    { target: time ? target : body },
    { when: time || DEFAULT_SNOOZE, snooze: true },
    context,
  );
}

/** "10" and "10 min" both mean ten minutes from now. */
function lengthFromNow(words: string): string | undefined {
  if (/^\d{1,3}$/.test(words)) return `in ${words} minutes`;
  const shift = shiftOf('', words);
  if (!shift) return timeInFragment(words);
  return shift.replace(/^(.+) later$/, 'in $1').replace(/^推迟(.+)$/, '$1后');
}

export const changing = {
  cancel,
  move,
  done,
  snooze,
  complete: (parts: Parts, context: ToolContext) => callOn('complete_item', parts, {}, context),
  rename: (parts: Parts, context: ToolContext) =>
    callOn('update_item', parts, { new_title: tidyTitle(parts.title ?? '') }, context),
  progress: (parts: Parts, context: ToolContext) =>
    callOn('update_item', parts, { progress: readProgress(parts.progress ?? ''), kind: 'goal' }, context),
};
