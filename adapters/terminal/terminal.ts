import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { createInterface, type Interface } from 'node:readline';
import type { Adapter, Button, Drafts, Host, MessageRef, Outgoing, Turn } from '../../src/chat/index.js';
import { localFile, readLocalFile } from './local-files.js';
import { printable, renderText } from './render.js';
import { Screen } from './screen.js';

const WELCOME = `Jarvis is ready. Try:
  remind me to call the dentist
  remind me to stretch in 1 minute
  help
Type a number to pick a choice, /attach PATH to send a file, and /quit to leave.`;

const TENANT = 'local';
const CARD_NOTE = 'terminal-card';
const CARD_KEPT_MS = 7 * 24 * 3_600_000;

/** A message that still has buttons. */
interface Card {
  key: string;
  buttons: Button[];
}

/** A chat with one person, `me`, on standard input and output. */
export class Terminal implements Adapter {
  readonly name = 'terminal';
  readonly local = true;
  readonly download = readLocalFile;
  readonly drafts?: Drafts;
  #host?: Host;
  #lines?: Interface;
  /** Only while a person is at the keyboard. */
  #screen?: Screen;
  /** The newest. It is noted in the store, so its numbers work after a restart. */
  #card?: Card;

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WriteStream,
    private readonly timezone = Intl.DateTimeFormat().resolvedOptions().timeZone,
  ) {
    if (!input.isTTY || !output.isTTY) return;
    this.drafts = {
      intervalMs: 30,
      show: async (message) => {
        this.#screen?.stream(renderText(message.reply));
        return { id: message.key };
      },
      remove: async () => this.#screen?.endStream(),
    };
  }

  async start(host: Host): Promise<string> {
    this.#host = host;
    const noted = await host.notes(TENANT).get(CARD_NOTE);
    this.#card = noted ? JSON.parse(noted) : undefined;
    return TENANT;
  }

  /** Reads until the input ends. `settle` waits for the answers, which keeps piped lines in step with them. */
  async converse(settle: () => Promise<void>): Promise<void> {
    const interactive = this.input.isTTY && this.output.isTTY;
    const lines = createInterface({ input: this.input, output: interactive ? this.output : undefined });
    this.#lines = lines;
    if (interactive) this.#screen = new Screen(this.output, lines);
    lines.once('close', () => {
      this.#screen = undefined;
    });
    this.#print(WELCOME);
    for await (const line of lines) {
      if (/^\/(?:quit|exit)$/.test(line.trim())) break;
      if (line.trim()) await this.#host?.accept(this.#turnOf(line.trim()));
      if (!interactive) await settle();
    }
    lines.close();
  }

  async stop(): Promise<void> {
    this.#lines?.close();
  }

  async send({ key, reply }: Outgoing): Promise<MessageRef> {
    const { buttons = [], file, kind } = reply;
    const lines = [(kind === 'alert' ? '⏰ ' : '') + renderText(reply)];
    if (buttons.length > 0) lines.push(buttons.map(({ label }, index) => `  [${index + 1}] ${label}`).join(''));
    if (file) {
      const name = `${key}-${file.name}`;
      await writeFile(name, file.content, { mode: 0o600 });
      lines.push(`Saved as ${name}`);
    }
    if (buttons.length > 0) await this.#remember({ key, buttons });
    this.#print(printable(lines.join('\n')));
    return { id: key };
  }

  /** What an earlier process printed may never have been seen, so it is printed again. */
  async find(): Promise<undefined> {}

  async edit({ id }: MessageRef, { reply }: Outgoing): Promise<void> {
    if (this.#card?.key === id) await this.#remember(undefined);
    if (reply.kind !== 'prose') return;
    if (this.#screen) this.#screen.endStream(renderText(reply));
    else this.#print(renderText(reply));
  }

  #turnOf(line: string): Turn {
    const press = /^\d{1,2}$/.test(line) ? this.#card?.buttons[Number(line) - 1]?.id : undefined;
    const [, path, text] = /^\/attach\s+("[^"]+"|\S+)\s*(.*)$/.exec(line) ?? [];
    return {
      id: randomUUID(),
      tenant: TENANT,
      thread: 'terminal',
      sentAt: Date.now(),
      person: { id: 'me', timezone: this.timezone, locale: Intl.DateTimeFormat().resolvedOptions().locale },
      place: { shared: false, space: TENANT },
      address: {},
      ...(press ? { press } : path ? { text, files: [localFile(path.replaceAll('"', ''))] } : { text: line }),
    };
  }

  async #remember(card: Card | undefined): Promise<void> {
    this.#card = card;
    await this.#host?.notes(TENANT).set(CARD_NOTE, card ? JSON.stringify(card) : '', CARD_KEPT_MS);
  }

  #print(text: string): void {
    if (this.#screen) this.#screen.print(text);
    else this.output.write(`${text}\n`);
  }
}
