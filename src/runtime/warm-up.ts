import type { Turn } from '../chat/index.js';
import { runGraph } from '../graph/graph.js';
import { loadClient } from '../model/transport.js';
import { Transaction } from '../store/transaction.js';
import type { Tenant } from './tenant.js';

/** One that the rules take, and one that every rule is tried on. */
const REHEARSED = ['remind me to stretch tomorrow at 9am', 'so the sky is blue'];

const UNSEEN = { thinking() {}, show() {} };

/**
 * A grammar is compiled, and the model's client loaded, on first use. This rehearsal, which is never committed, spares
 * the first real message that wait.
 */
export async function warmUp(tenant: Tenant): Promise<void> {
  const { id, services, planner, signal } = tenant;
  const sender = { tenant: id, thread: 'warm-up', person: { id: 'warm-up', timezone: 'UTC' }, address: {} };
  for (const text of REHEARSED) {
    const turn: Turn = { ...sender, id: text, text, sentAt: services.clock(), place: { shared: false } };
    const records = new Transaction(services.store, id);
    await runGraph(
      { ...tenant, planner: undefined },
      { turn, records, signal, attachments: [], plans: [], live: UNSEEN },
    );
  }
  if (planner) await loadClient();
}
