/** Gives each lane one worker at a time. It holds only wake-ups: the work itself is in the store. */
export interface Scheduler {
  /**
   * A lane that is running is run once more afterwards. `written` is a commit on its way: the lane is taken alongside
   * it, and worked on once it has settled.
   */
  wake(lane: string, written?: Promise<unknown>): Promise<void>;
  /** Whether this process is doing the tenant's work, rather than standing by. */
  readonly active: boolean;
  /** Resolves when nothing is running in this process. */
  idle(): Promise<void>;
  /** Starts nothing more, and waits for what is running. */
  close(): Promise<void>;
}

/** It never rejects. */
export type Work = (lane: string) => Promise<void>;
