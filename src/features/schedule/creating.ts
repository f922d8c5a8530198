/** What the four tools that add an item have in common. */
import { z } from 'zod';
import { joinText, type Text } from '../../chat/index.js';
import { formatClock, splitTime, timeInAnswer, timeInFragment } from '../../time/index.js';
import type { ToolContext } from '../../tools/context.js';
import type { Args, Asked, Offer, Result } from '../../tools/tool.js';
import { describeItem } from './describe.js';
import { isQuestion, readCorrection } from './grammar/fragments.js';
import { tidyTitle } from './grammar/titles.js';
import { type Item, openItems, saveNewItem } from './items.js';
import { wording } from './wording/index.js';

export const titleSchema = z.string().max(2000);
export const TITLE_ALIASES = ['text', 'content', 'name', 'task', 'item', 'message', 'subject', 'description'];

/** What a fragment such as "make it 4" needs to know about the item that was just changed. */
export const focusOn = ({ id, kind, title, at, forChannel }: Item): Args => ({ id, kind, title, at, forChannel });

/** A button for the other reading of a bare hour. */
export function otherHour({ id }: Item, other: string | undefined, context: ToolContext): Offer[] {
  if (!other) return [];
  const label = wording[context.language].buttons.instead(formatClock(Date.parse(other), context));
  return [{ label, call: { tool: 'update_item', args: { id, when: other } } }];
}

/** Stages a new item and words its receipt. It counts the list without reading it. */
export async function addItem(
  draft: Omit<Item, 'id' | 'user'>,
  context: ToolContext,
  { other, note }: { other?: string; note?: Text } = {},
): Promise<Result> {
  const { records, person, place, services } = context;
  const say = wording[context.language];
  const limit = services.limits.itemsPerPerson;
  const count = await records.size(openItems(person.id));
  if (count >= limit) return { ok: false, text: say.full(limit), private: true };
  const link = draft.link ?? place.link;
  // Ids sort in the order of adding, even within one millisecond.
  const id = `${String(context.now).padStart(14, '0')}-${String(count).padStart(6, '0')}-${context.newId()}`;
  const item: Item = { ...draft, id, user: person.id, link, channel: place.channel?.id };
  saveNewItem(records, item);
  const receipt = say.added[item.forChannel ? 'channel' : item.kind](describeItem(item, context));
  return {
    text: note ? joinText([receipt, note]) : receipt,
    offers: otherHour(item, other, context),
    focus: focusOn(item),
  };
}

const AT_A_CLOCK = /^(?:at|by) (?:\d|noon)|^[上下中早晚].{1,4}[点點]/i;

/** Reads a typed answer for a tool whose time is `timeField`. Either question also takes a correction of the other. */
export const answerWith =
  (timeField: string) =>
  (text: string, { field, args }: Asked): Args | 'text' | undefined => {
    const was = args[timeField];
    const timed = (phrase: string) => ({ [timeField]: phrase, was, other_at: undefined });
    if (field !== 'title') {
      const { title, phrase = title ? undefined : timeInAnswer(text) } = readCorrection(text, String(args.title ?? ''));
      return title || phrase ? { ...(title && { title }), ...(phrase && timed(phrase)) } : undefined;
    }
    // By itself, a word such as "May" or "1984" is the title that was asked for, if the time is known.
    const correction = was !== undefined && /^(?:[a-z]{3,5}|\d+)$/i.test(text) ? undefined : timeInFragment(text);
    if (correction) return timed(correction);
    if (isQuestion(text)) return 'text';
    const { rest, phrase } = splitTime(text);
    if (phrase && was === undefined) return { title: tidyTitle(rest), ...timed(phrase) };
    // With the time known, another in the answer is part of the title, unless it gives a to-do's day its clock time.
    if (phrase && timeField === 'todo_date' && AT_A_CLOCK.test(phrase))
      return { title: tidyTitle(rest), due_time: phrase };
    const title = tidyTitle(text);
    return title && title !== text.replace(/[.!。！]$/, '') ? { title } : 'text';
  };
