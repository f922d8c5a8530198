import type { Turn } from '../chat/index.js';
import type { Page } from '../store/store.js';
import { Transaction } from '../store/transaction.js';
import { type Delivery, outbox } from '../tools/messages.js';
import { inbox, type Waiting } from './inbox.js';
import { deliverAll } from './outbox.js';
import { readAhead } from './read-ahead.js';
import { runTurn } from './run-turn.js';
import type { Tenant } from './tenant.js';

const DELIVERIES = 200;
const TURNS = 10;

interface Pass {
  /** Nothing but reading happens unless this comes true. */
  mine?: boolean | Promise<boolean>;
  /** The turn that woke the lane. */
  arriving?: Turn;
}

/** Works through one lane: first what it owes, then its turns, each followed by its own replies. */
export async function drain(tenant: Tenant, lane: string, { mine = true, arriving }: Pass = {}): Promise<void> {
  const { store } = tenant.services;
  const ahead = arriving && readAhead(new Transaction(store, tenant.id), arriving);
  const [isMine, owed, waiting] = (await Promise.all([
    mine,
    store.range(tenant.id, outbox(lane).name, { limit: DELIVERIES }),
    store.range(tenant.id, inbox(lane).name, { limit: TURNS }),
  ])) as [boolean, Page<Delivery>, Page<Waiting>];
  if (!isMine) return;

  let laneIsClear = await deliverAll(tenant, lane, owed.entries);
  if (laneIsClear && owed.size > DELIVERIES) return tenant.wake(lane);
  // While the platform makes its replies wait, a thread's turns still take effect.
  for (const [index, entry] of waiting.entries.entries()) {
    // What was read ahead serves only a turn that starts at once: after no other work, and with nothing to download.
    const atOnce = owed.size === 0 && index === 0 && !entry.value.turn.files?.length;
    const records = (atOnce && ahead) || new Transaction(store, tenant.id);
    const replies = await runTurn(tenant, entry, { laneIsClear, records });
    if (!replies) return tenant.wake(lane);
    if (laneIsClear) laneIsClear = await deliverAll(tenant, lane, replies, replies[0]?.value.attemptedAt !== undefined);
  }
  if (waiting.size > TURNS) tenant.wake(lane);
}
