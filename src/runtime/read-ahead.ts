import type { Turn } from '../chat/index.js';
import { threads } from '../continuity/envelope.js';
import type { Transaction } from '../store/transaction.js';
import { PROFILE, profiles } from '../tools/profile.js';
import { stopKey, stops } from './inbox.js';

/** What every turn reads first. Asked for while the turn is still being stored, it costs no round trip of its own. */
export function readAhead(records: Transaction, turn: Turn): Transaction {
  records.readAhead(threads, turn.thread);
  records.readAhead(profiles(turn.person.id), PROFILE);
  records.readAhead(stops, stopKey(turn));
  return records;
}
