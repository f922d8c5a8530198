/** Each person's model tokens for the day (UTC). They are counted outside the turn, as a turn that fails costs them too. */
import type { Payer, Services } from '../services.js';
import { collection } from '../store/collection.js';
import { Transaction, transact } from '../store/transaction.js';
import { DAY } from '../time/units.js';
import type { ToolContext } from '../tools/context.js';

export type Ledger = Pick<Services, 'store' | 'clock' | 'limits' | 'log'>;

/** Not among a person's own records, or erasing those would reset the limit. */
const usage = collection<{ tokens: number }>('model-usage');
const keyOf = (user: string, at: number) => `${new Date(at).toISOString().slice(0, 10)}/${user}`;

export const payerOf = ({ records, person }: ToolContext): Payer => ({ tenant: records.tenant, user: person.id });

export async function hasAllowance({ store, clock, limits }: Ledger, { tenant, user }: Payer): Promise<boolean> {
  const spent = await new Transaction(store, tenant).get(usage, keyOf(user, clock()));
  return (spent?.tokens ?? 0) < limits.modelTokensPerDay;
}

export async function spend({ store, clock, log }: Ledger, { tenant, user }: Payer, tokens: number): Promise<void> {
  if (tokens === 0) return;
  const now = clock();
  const counting = transact(store, tenant, async (records) => {
    const before = (await records.get(usage, keyOf(user, now)))?.tokens ?? 0;
    records.put(usage, keyOf(user, now), { tokens: before + tokens }, { expires: now + DAY });
  });
  await counting.catch((err) => log.warn({ err }, 'could not count model tokens'));
}
