/** Gives each lane one worker at a time. It holds only wake-ups: the work itself is in the store. */
export interface Scheduler {
  /** A lane that is running is run once more afterwards. */
  wake(lane: string): Promise<void>;
  /** Whether this process is doing the tenant's work, rather than standing by. */
  readonly active: boolean;
  /** Resolves when nothing is running in this process. */
  idle(): Promise<void>;
  /** Starts nothing more, and waits for what is running. */
  close(): Promise<void>;
}

/** One pass over a lane. It may read while it waits to hear that the lane is `mine`, and it never rejects. */
export type Work = (lane: string, mine: boolean | Promise<boolean>) => Promise<void>;
