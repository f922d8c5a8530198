/** Live text: Slack's streaming API in a thread, and edits wherever that is not to be had. */
import type { WebClient } from '@slack/web-api';
import { clip, DeliveryError, type MessageRef, type Outgoing, plain } from '../../../src/chat/index.js';
import { Recent } from '../../recent.js';
import { split } from '../render/blocks.js';
import { disarmedMarkdown } from '../render/markdown.js';
import { originOf, refTo, routeOf } from '../route.js';
import { asDeliveryError, unlessRefused } from './errors.js';
import { post, update } from './messages.js';

/** A workspace may make about 50 edits a minute. */
export const DRAFT_INTERVAL_MS = 1200;
const STREAM_LIMIT = 11_000;
const MAX_STREAMS = 1000;

export class Drafts {
  /** What each stream shows. After a restart that is not known, and its draft goes on by edits. */
  readonly #streamed = new Recent<string>(MAX_STREAMS);

  constructor(
    private readonly web: WebClient,
    private readonly team: string,
  ) {}

  async show(message: Outgoing, draft?: MessageRef): Promise<MessageRef | undefined> {
    const { lasting, ephemeral } = routeOf(message);
    if (!lasting || ephemeral) return undefined;
    const markdown = clip(disarmedMarkdown(plain(message.reply.text)), STREAM_LIMIT);
    const beginning = () => ({ ...message, reply: split(message.reply)[0] ?? message.reply });
    if (!draft) return (await this.#start(message, markdown)) ?? post(this.web, lasting, beginning());
    if (await this.#append(draft, markdown)) return draft;
    const stopped = await this.stop(draft);
    await update(this.web, stopped, beginning());
    return stopped;
  }

  /** Makes a draft an ordinary message, which can be edited. */
  async stop(draft: MessageRef): Promise<MessageRef> {
    const { id, stream, channel = '', ts = '' } = draft;
    if (!stream) return draft;
    this.#streamed.delete(id);
    await this.web.chat.stopStream({ channel, ts }).catch(unlessRefused);
    return refTo(channel, ts);
  }

  async remove(draft: MessageRef): Promise<void> {
    const { channel = '', ts = '' } = await this.stop(draft);
    await this.web.chat.delete({ channel, ts }).catch(unlessRefused);
  }

  async #start({ to }: Outgoing, markdown: string): Promise<MessageRef | undefined> {
    const { channel, thread, team = this.team } = originOf(to) ?? {};
    if (!channel || !thread || !markdown) return undefined;
    const recipient = { recipient_user_id: to.user, recipient_team_id: team };
    const started = await this.web.chat
      .startStream({ channel, thread_ts: thread, markdown_text: markdown, ...recipient })
      .catch((error) => {
        // If the stream may have started, or was held up until the turn may be another's, posting could make a second copy.
        if (error instanceof DeliveryError || !(asDeliveryError(error) instanceof DeliveryError)) throw error;
      });
    if (!started?.ts) return undefined;
    const ref = { ...refTo(channel, started.ts), stream: 'open' };
    this.#streamed.set(ref.id, markdown);
    return ref;
  }

  /** False when the stream cannot show this text: it has ended, or what it shows has been rewritten. */
  async #append({ id, channel = '', ts = '' }: MessageRef, markdown: string): Promise<boolean> {
    const shown = this.#streamed.get(id);
    if (shown === undefined || !markdown.startsWith(shown)) return false;
    if (markdown === shown) return true;
    this.#streamed.set(id, markdown);
    const more = { channel, ts, markdown_text: markdown.slice(shown.length) };
    return Boolean(await this.web.chat.appendStream(more).catch(unlessRefused));
  }
}
