import type { Work } from './scheduler.js';

/** Keeps other processes off a lane. Neither method rejects. */
export interface Guard {
  /** Whether this process may work on the lane now. */
  enter(lane: string): boolean | Promise<boolean>;
  /** Resolves to true if another process was turned away meanwhile. */
  leave?(lane: string): Promise<boolean>;
}

/** Runs lanes in this process, each one pass at a time. */
export class LaneRunner {
  /** The lanes that are running, and whether each has been woken since its pass began. */
  readonly #woken = new Map<string, boolean>();
  readonly #runs = new Set<Promise<void>>();
  #closed = false;

  constructor(
    private readonly work: Work,
    private readonly guard: Guard,
  ) {}

  wake(lane: string): void {
    if (this.#closed) return;
    if (this.#woken.has(lane)) {
      this.#woken.set(lane, true);
    } else {
      const run: Promise<void> = this.#run(lane).finally(() => this.#runs.delete(run));
      this.#runs.add(run);
    }
  }

  async idle(): Promise<void> {
    while (this.#runs.size > 0) await Promise.all(this.#runs);
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.idle();
  }

  async #run(lane: string): Promise<void> {
    do {
      this.#woken.set(lane, false);
      const mine = this.guard.enter(lane);
      await Promise.all([mine, this.work(lane, mine)]);
    } while (this.#woken.get(lane) && !this.#closed);
    this.#woken.delete(lane);
    if (await this.guard.leave?.(lane)) this.wake(lane);
  }
}
