/** Sends what a lane owes, in order. */
import type { Entry } from '../store/store.js';
import { type Delivery, outbox } from '../tools/messages.js';
import { NotYet, Overtaken, Sending } from './sending.js';
import { loggingAs, type Tenant } from './tenant.js';

/** Resolves to true once all are out. `claimed` says that the caller itself has just claimed the first. */
export async function deliverAll(
  tenant: Tenant,
  lane: string,
  entries: Entry<Delivery>[],
  claimed = false,
): Promise<boolean> {
  for (const [index, entry] of entries.entries()) {
    const sending = new Sending(loggingAs(tenant, entry.value.turn), lane, entry, claimed && index === 0);
    try {
      await sending.run();
    } catch (error) {
      if (error instanceof NotYet)
        await postpone(tenant, lane, [sending.entry, ...entries.slice(index + 1)], error.until);
      else if (error instanceof Overtaken) tenant.wake(lane);
      else throw error;
      return false;
    }
  }
  return true;
}

/** Keeps a waiting lane out of the sweep's way, so that it cannot crowd out the others. */
async function postpone(tenant: Tenant, lane: string, entries: Entry<Delivery>[], until: number): Promise<void> {
  const { store, clock } = tenant.services;
  const collection = outbox(lane).name;
  const early = entries.filter(({ due = 0 }) => due < until);
  const writes = early.map(({ id, value }) => ({ collection, id, record: { value, due: until } }));
  if (writes.length > 0)
    await store.commit(
      tenant.id,
      writes,
      early.map(({ id, version }) => ({ collection, id, version })),
    );
  setTimeout(tenant.wake, Math.max(0, until - clock()), lane).unref();
}
