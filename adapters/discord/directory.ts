/** Who can read a channel, and which servers a person is in. Whatever cannot be found out counts as private. */
import {
  type APIGuildMember,
  ChannelType,
  type Client,
  PermissionFlagsBits,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import type { Place, Space, Turn } from '../../src/chat/index.js';
import { cached, orNothing } from '../lookups.js';
import { Recent } from '../recent.js';
import { asOrigin } from './address.js';
import { refusedWith, translated } from './api.js';
import { spaceOf } from './identify.js';
import { isGuest } from './inbound/person.js';

/** Someone who leaves a server keeps its content in their DM for at most this long. */
const MEMBERSHIP_MS = 5 * 60_000;
/** Discord must be asked about each server in turn. Beyond these, a person counts where they have just spoken. */
const SERVERS_ASKED = 25;

export class Directory {
  /** Both are keyed by `SERVER/USER`. */
  readonly #hasSpoken = new Recent<true>(10_000, MEMBERSHIP_MS);
  readonly #isMember = cached(MEMBERSHIP_MS, (key) => this.#askIfMember(key));

  constructor(private readonly client: Client) {}

  async enrich(turn: Turn): Promise<Turn> {
    const { channel, server } = asOrigin(turn.address);
    const { person, place } = turn;
    if (!server) return { ...turn, person: { ...person, spaces: await this.#spacesOf(person.id) } };
    if (!person.guest) this.#hasSpoken.set(`${server}/${person.id}`, true);
    return { ...turn, place: { ...place, channel: (await orNothing(this.#audienceOf(channel))) ?? place.channel } };
  }

  /** A public thread has its parent's readers, so it counts as that channel. A forum cannot be posted in, so its posts do not. */
  async #audienceOf(id: string): Promise<Place['channel']> {
    const channel = await this.client.channels.fetch(id);
    if (!channel || channel.isDMBased() || channel.type === ChannelType.PrivateThread) return undefined;
    const parent = channel.isThread() ? channel.parent : channel;
    if (!parent) return undefined;
    const { ViewChannel } = PermissionFlagsBits;
    const open =
      parent.permissionsFor(parent.guild.roles.everyone).has(ViewChannel) &&
      !parent.permissionOverwrites.cache.some(({ deny }) => deny.has(ViewChannel, false));
    return { id: parent.isThreadOnly() ? id : parent.id, restricted: !open };
  }

  async #spacesOf(user: string): Promise<Space[]> {
    const spaces = [...this.client.guilds.cache.values()].map(async ({ id, name }, index) => {
      const key = `${id}/${user}`;
      const member = this.#hasSpoken.get(key) ?? (index < SERVERS_ASKED && (await this.#isMember(key)));
      return member ? [{ id: spaceOf(id), name }] : [];
    });
    return (await Promise.all(spaces)).flat();
  }

  async #askIfMember(key: string): Promise<boolean> {
    const [server = '', user = ''] = key.split('/');
    const member = await this.client.rest.get(Routes.guildMember(server, user)).catch((error) => {
      if (!refusedWith(translated(error), RESTJSONErrorCodes.UnknownMember)) throw error;
    });
    return member !== undefined && !isGuest(member as APIGuildMember);
  }
}
