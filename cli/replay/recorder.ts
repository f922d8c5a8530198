import { readLocalFile } from '../../adapters/terminal/local-files.js';
import type { Adapter, Button, Host, MessageRef, Outgoing } from '../../src/chat/index.js';

/** The terminal chat's own, so that `--keep` shares its data. */
export const TENANT = 'local';
const RECENT_CARDS = 200;

/** A platform that only takes note of what is sent. */
export class Recorder implements Adapter {
  readonly name = 'replay';
  readonly local = true;
  readonly download = readLocalFile;
  readonly sent: Outgoing[] = [];
  host?: Host;
  /** Newest first. */
  #cards: { user?: string; buttons: Button[] }[] = [];

  async start(host: Host): Promise<string> {
    this.host = host;
    return TENANT;
  }

  async stop(): Promise<void> {}

  async send(message: Outgoing): Promise<MessageRef> {
    const { buttons } = message.reply;
    if (buttons) this.#cards = [{ user: message.to.user, buttons }, ...this.#cards.slice(0, RECENT_CARDS)];
    this.sent.push(message);
    return { id: message.key };
  }

  async find(): Promise<undefined> {}

  async edit(): Promise<void> {}

  /** The id of the newest button with this label, preferring those shown to `user`. Anything else is an id already. */
  buttonId(press: string, user: string): string {
    const buttons = [...this.#cards.filter((card) => card.user === user), ...this.#cards].flatMap(
      (card) => card.buttons,
    );
    return buttons.find(({ label }) => label.toLowerCase() === press.toLowerCase())?.id ?? press;
  }
}
