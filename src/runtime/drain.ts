import type { Page } from '../store/store.js';
import { type Delivery, outbox } from '../tools/messages.js';
import { inbox, type Waiting } from './inbox.js';
import { deliverAll } from './outbox.js';
import { runTurn } from './run-turn.js';
import type { Tenant } from './tenant.js';

const DELIVERIES = 200;
const TURNS = 10;

/** Works through one lane: first what it owes, then its turns, each followed by its own replies. */
export async function drain(tenant: Tenant, lane: string, mine: boolean | Promise<boolean> = true): Promise<void> {
  const { store } = tenant.services;
  const [isMine, owed, waiting] = (await Promise.all([
    mine,
    store.range(tenant.id, outbox(lane).name, { limit: DELIVERIES }),
    store.range(tenant.id, inbox(lane).name, { limit: TURNS }),
  ])) as [boolean, Page<Delivery>, Page<Waiting>];
  if (!isMine) return;

  let clear = await deliverAll(tenant, lane, owed.entries);
  if (clear && owed.size > DELIVERIES) return tenant.wake(lane);
  // While the platform makes its replies wait, a thread's turns still take effect.
  for (const entry of waiting.entries) {
    const replies = await runTurn(tenant, entry, clear);
    if (!replies) return tenant.wake(lane);
    if (clear) clear = await deliverAll(tenant, lane, replies, replies[0]?.value.attemptedAt !== undefined);
  }
  if (waiting.size > TURNS) tenant.wake(lane);
}
