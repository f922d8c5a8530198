import type { Entry } from '../store/store.js';
import { Transaction } from '../store/transaction.js';
import { idSequence } from '../tools/ids.js';
import { jobId, jobs } from '../tools/jobs.js';
import { type Delivery, outbox, redirect, send } from '../tools/messages.js';
import { wakeFor } from './lanes.js';
import type { Tenant } from './tenant.js';
import { wording } from './wording.js';

/** For a message that the platform will never take. Its recipient is told some other way, without its text. */
export async function giveUp(tenant: Tenant, lane: string, { id, version, value }: Entry<Delivery>): Promise<void> {
  const { store, clock, log } = tenant.services;
  const { key, to, reply, fallback = {} } = value;
  const now = clock();
  const records = new Transaction(store, tenant.id);
  const sender = { records, now, newId: idSequence(`refused\0${key}`, now) };
  records.expect(outbox(lane), id, version);
  records.delete(outbox(lane), id);
  if (fallback.job) records.put(jobs, jobId(fallback.job, key), fallback.job, { due: now });
  if (to.kind === 'origin') redirect(sender, { key, reply, to: { kind: 'person', user: to.user } });
  if (to.kind === 'person' && fallback.channel) {
    const notice = { kind: 'alert' as const, text: wording[reply.language].undelivered, language: reply.language };
    send(sender, { kind: 'channel', channel: fallback.channel, user: to.user }, notice);
  }
  if (!(await records.commit())) return;
  log.warn({ key, to: to.kind }, 'the platform refused a message for good');
  wakeFor(tenant, records);
}
