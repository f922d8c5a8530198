import { type APIMessage, type Client, type GatewayMessageCreateDispatchData, MessageType } from 'discord.js';
import type { Turn } from '../../../src/chat/index.js';
import type { Origin } from '../address.js';
import { fileOf } from '../download.js';
import type { Application } from '../identify.js';
import { personOf } from './person.js';
import { placeOf } from './place.js';
import { ownRole, plainText } from './plain-text.js';

/** From the gateway, or from a channel's history with its server added. */
export type Heard = APIMessage & Pick<GatewayMessageCreateDispatchData, 'guild_id' | 'member'>;

/** Nothing for what cannot be meant for Jarvis: bots, system messages, people replying to each other. */
export function messageTurn(message: Heard, client: Client, { tenant, readsMessages }: Application): Turn | undefined {
  const { id, author, content, mentions, channel_id: channel, guild_id: server } = message;
  if (author.bot || author.system || message.webhook_id) return undefined;
  if (message.type !== MessageType.Default && message.type !== MessageType.Reply) return undefined;

  const self = client.user?.id;
  const role = ownRole(client, server);
  const addressed =
    !server || mentions.some((user) => user.id === self) || message.mention_roles?.some((one) => one === role);
  const repliesTo = message.referenced_message?.author.id;
  if (!addressed && repliesTo !== self) {
    if (!readsMessages || !content || (repliesTo && repliesTo !== author.id)) return undefined;
  }

  // A forwarded message has no words of its own.
  const forwarded = message.message_snapshots?.[0]?.message;
  const { text, mentions: named } = plainText(content || (forwarded?.content ?? ''), {
    client,
    server,
    users: mentions,
  });
  const address: Origin = { via: 'message', channel, server, message: id };
  return {
    id,
    tenant,
    thread: channel,
    sentAt: Date.parse(message.timestamp),
    person: personOf(author, message.member),
    place: placeOf(address),
    address,
    text,
    mentions: named,
    files: [...message.attachments, ...(forwarded?.attachments ?? [])].map((file) => fileOf(file, text, address)),
    replyTo: message.type === MessageType.Reply ? message.message_reference?.message_id : undefined,
    overheard: !addressed || undefined,
  };
}
