import { randomUUID } from 'node:crypto';
import type { Logger } from 'pino';
import type { Locks } from '../../store/store.js';
import { SECOND } from '../../time/units.js';
import type { Guard } from './lane-runner.js';

/** A killed replica's work is free after this long, and found by the next sweep: well within 15 seconds. */
export const LOCK_MS = 5 * SECOND;
const RENEW_MS = LOCK_MS / 4;

/**
 * The lanes that this replica holds. A lock only saves doing work twice. Should one lapse under its holder, the version
 * checks of each commit still let the work count once.
 */
export class LaneLocks implements Guard {
  readonly #holder = randomUUID();
  /** When each lock was last asked for, by the real clock. */
  readonly #held = new Map<string, number>();
  readonly #timer = setInterval(() => this.#renew(), RENEW_MS);

  constructor(
    private readonly locks: Locks,
    private readonly tenant: string,
    private readonly log: Logger,
  ) {}

  async enter(lane: string): Promise<boolean> {
    const now = Date.now();
    if (now < (this.#held.get(lane) ?? 0) + LOCK_MS / 2) return true;
    const taken = await this.#take(lane);
    if (taken) this.#held.set(lane, now);
    else this.#held.delete(lane);
    return taken;
  }

  async leave(lane: string): Promise<boolean> {
    return this.#held.delete(lane) && this.locks.release(this.tenant, lane, this.#holder).catch(this.#failed);
  }

  close(): void {
    clearInterval(this.#timer);
  }

  async #renew(): Promise<void> {
    const now = Date.now();
    const aging = [...this.#held].filter(([, since]) => now - since >= RENEW_MS);
    await Promise.all(
      aging.map(async ([lane, since]) => {
        const kept = await this.#take(lane);
        // The lane may have been left meanwhile.
        if (kept && this.#held.get(lane) === since) this.#held.set(lane, now);
      }),
    );
  }

  #take(lane: string): Promise<boolean> {
    return this.locks.take(this.tenant, lane, this.#holder, LOCK_MS).catch(this.#failed);
  }

  readonly #failed = (err: unknown): false => {
    this.log.debug({ err }, 'a lock could not be reached');
    return false;
  };
}
