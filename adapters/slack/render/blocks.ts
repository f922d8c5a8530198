/** A reply as Block Kit: its text in one section, then its note, buttons and picker. */
import type { types } from '@slack/bolt';
import { clip, type Outgoing, plain, type Reply } from '../../../src/chat/index.js';
import { inGroups } from '../../in-groups.js';
import { splitReply } from '../../split.js';
import { wording } from '../wording.js';
import { markdownToMrkdwn } from './markdown.js';
import { escaped, toMrkdwn } from './mrkdwn.js';

/** A section holds 3,000 characters. The rest is room for a tick and a mention. */
const TEXT_LIMIT = 2950;
const BUTTONS_PER_BLOCK = 25;
const LABEL_LIMIT = 75;

export interface Content {
  /** For notifications and screen readers. */
  text: string;
  blocks: types.KnownBlock[];
}

const bodyOf = ({ kind, text }: Reply): string => (kind === 'prose' ? markdownToMrkdwn(plain(text)) : toMrkdwn(text));

export const split = (reply: Reply): Reply[] => splitReply(reply, TEXT_LIMIT, (part) => bodyOf(part).length);

/** `verbatim` stops Slack from turning a bare name into a ping. */
const mrkdwn = (text: string) => ({ type: 'mrkdwn' as const, text, verbatim: true });

export const noteBlock = (note: string): types.ContextBlock => ({ type: 'context', elements: [mrkdwn(escaped(note))] });

/** The reply must have been through `split`. Every block id starts with the key, so the message can be recognized. */
export function contentOf({ key, to, reply }: Outgoing, note?: string): Content {
  const receipt = reply.kind === 'receipt';
  const ping = to.kind === 'channel' && to.user ? `<@${to.user}> ` : '';
  const text = `${ping}${receipt ? '✅ ' : ''}${bodyOf(reply).trim() || '…'}`;
  // Prose is only ever a section, so it cannot imitate the small print under a receipt.
  const notes = [receipt && wording[reply.language].saved, note].filter(Boolean).join(' · ');
  return {
    text,
    blocks: [
      { type: 'section', block_id: key, text: mrkdwn(text), expand: true },
      ...(notes ? [noteBlock(notes)] : []),
      ...controlsOf(key, reply),
    ],
  };
}

function controlsOf(key: string, { buttons = [], input }: Reply): types.ActionsBlock[] {
  const elements: types.ActionsBlockElement[] = buttons.map(({ id, label, style }) => ({
    type: 'button',
    action_id: id,
    value: id,
    text: { type: 'plain_text', text: clip(label.trim() || '…', LABEL_LIMIT) },
    style,
  }));
  const rows = inGroups(elements, BUTTONS_PER_BLOCK);
  // Other inputs need no control: the answer is typed as a message.
  if (input?.kind === 'time') rows.push([{ type: 'datetimepicker', action_id: input.id }]);
  return rows.map((row, index) => ({ type: 'actions', block_id: `${key}/${index}`, elements: row }));
}
