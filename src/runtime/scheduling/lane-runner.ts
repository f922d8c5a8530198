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
  /** For each lane that is running, the commits that its next pass waits for. Empty means that no pass is wanted. */
  readonly #wanted = new Map<string, Promise<unknown>[]>();
  readonly #runs = new Set<Promise<void>>();
  #closed = false;

  constructor(
    private readonly work: Work,
    private readonly guard: Guard,
  ) {}

  wake(lane: string, written: Promise<unknown> = Promise.resolve()): void {
    if (this.#closed) return;
    const wanted = this.#wanted.get(lane);
    if (wanted) return void wanted.push(written);
    const run = this.#run(lane, [written]).then(() => void this.#runs.delete(run));
    this.#runs.add(run);
  }

  async idle(): Promise<void> {
    while (this.#runs.size > 0) await Promise.all(this.#runs);
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.idle();
  }

  async #run(lane: string, wanted: Promise<unknown>[]): Promise<void> {
    this.#wanted.set(lane, wanted);
    while (wanted.length > 0 && !this.#closed) {
      const [entered] = await Promise.all([this.guard.enter(lane), Promise.allSettled(wanted.splice(0))]);
      if (entered) await this.work(lane);
    }
    this.#wanted.delete(lane);
    if (await this.guard.leave?.(lane)) this.wake(lane);
  }
}
