/** What Slack knows about people and channels. */
import type { UsersInfoResponse, WebClient } from '@slack/web-api';
import type { Host, Person } from '../../../src/chat/index.js';
import { cached } from '../../lookups.js';
import { refusalOf } from '../api.js';

const MINUTE = 60_000;
const PAGE = 1000;
const MAX_PAGES = 15;

interface Channel {
  name?: string;
  restricted: boolean;
  /** Shared with another organization. */
  external: boolean;
}

/** Each lookup resolves to nothing when Slack will not say. */
export interface Directory {
  person(id: string): Promise<(Person & { handle?: string }) | undefined>;
  channel(id: string): Promise<Channel | undefined>;
  hasGuests(channel: string): Promise<boolean | undefined>;
}

export function openDirectory(web: WebClient, team: string, log: Host['log']): Directory {
  const failed = (err: unknown) => log.warn({ err }, 'a Slack lookup failed');

  async function person(id: string) {
    const { user } = await web.users.info({ user: id, include_locale: true });
    if (!user) throw new Error('users.info named nobody.');
    const name = user.profile?.display_name || user.real_name || user.name;
    const { locale } = user as { locale?: string };
    return { id, name, handle: user.name, timezone: user.tz, locale, guest: isOutsider(user, team) || undefined };
  }

  async function channel(id: string): Promise<Channel> {
    const { channel: found } = await web.conversations.info({ channel: id }).catch((error) => {
      // A command can come from a private channel that the bot cannot see.
      if (refusalOf(error) !== 'channel_not_found') throw error;
      return { channel: undefined };
    });
    return {
      name: found?.name,
      restricted: !found || Boolean(found.is_private || found.is_mpim || found.is_im),
      external: !found || Boolean(found.is_ext_shared || found.is_pending_ext_shared),
    };
  }

  // Slack does not say whether a channel has guests, so its members are compared with the workspace's guests.
  const guests = cached(
    15 * MINUTE,
    async () => {
      const ids = await everyPage(async (cursor) => {
        const { members = [], response_metadata } = await web.users.list({ limit: PAGE, cursor });
        const found = members.filter((user) => !user.deleted && (user.is_restricted || user.is_ultra_restricted));
        return { members: found.map(({ id = '' }) => id), response_metadata };
      });
      return ids && new Set(ids);
    },
    failed,
  );

  async function hasGuests(id: string): Promise<boolean> {
    const known = await guests(team);
    if (!known) throw new Error("The workspace's guests are not known.");
    if (known.size === 0) return false;
    const members = await everyPage((cursor) => web.conversations.members({ channel: id, limit: PAGE, cursor }));
    return members?.some((member) => known.has(member)) ?? true;
  }

  return {
    person: cached(5 * MINUTE, person, failed),
    channel: cached(MINUTE, channel, failed),
    hasGuests: cached(MINUTE, hasGuests, failed),
  };
}

function isOutsider(user: NonNullable<UsersInfoResponse['user']>, team: string): boolean {
  const member = (user.team_id ?? team) === team || user.enterprise_user?.teams?.includes(team);
  return Boolean(!member || user.is_stranger || user.is_restricted || user.is_ultra_restricted);
}

type Page = { members?: string[]; response_metadata?: { next_cursor?: string } };

/** Nothing means that there are too many to read. */
async function everyPage(read: (cursor?: string) => Promise<Page>): Promise<string[] | undefined> {
  const ids: string[] = [];
  for (let page = 0, cursor: string | undefined; page < MAX_PAGES; page++) {
    const { members = [], response_metadata } = await read(cursor);
    ids.push(...members);
    cursor = response_metadata?.next_cursor;
    if (!cursor) return ids;
  }
  return undefined;
}
