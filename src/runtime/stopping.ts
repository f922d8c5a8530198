/** "Stop" cannot wait in the queue behind the turn that it is meant for, so it is a flag. */
import type { Turn } from '../chat/index.js';
import { appendedId, type Entry } from '../store/store.js';
import { Transaction } from '../store/transaction.js';
import { inbox, stopKey, stops, type Waiting } from './inbox.js';
import { threadLane } from './lanes.js';
import type { Tenant } from './tenant.js';

const POLL_MS = 200;

export class Stopped extends Error {
  constructor(readonly flag: Entry<Pick<Turn, 'deferred'>>) {
    super('The person said stop.');
  }
}

/** Throws if the turn has been stopped. Otherwise it makes `records` commit only while that stays so. */
export async function checkNotStopped(records: Transaction, entry: Entry<Waiting>): Promise<void> {
  const flag = await records.stored(stops, stopKey(entry.value.turn));
  // Ids sort by when they were accepted, even after the entry has been rewritten.
  if (flag && appendedId(flag.version, 0) > entry.id) throw new Stopped(flag);
}

/** Aborts `controller` when the flag is set, on any replica. Call the result to stop watching. */
export function watchForStop(tenant: Tenant, entry: Entry<Waiting>, controller: AbortController): () => void {
  const check = () =>
    checkNotStopped(new Transaction(tenant.services.store, tenant.id), entry).catch(
      (error) => error instanceof Stopped && controller.abort(error),
    );
  const timer = setInterval(check, POLL_MS);
  return () => clearInterval(timer);
}

/** The stopped turn's notice answers the word "stop" too. */
export function dropStopMessage(records: Transaction, entry: Entry<Waiting>, { flag }: Stopped): void {
  if (flag.value.deferred) return;
  records.delete(inbox(threadLane(entry.value.turn.thread)), appendedId(flag.version, 0));
}
