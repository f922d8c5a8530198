/**
 * A provider may put another model behind the same name. Its answers are the only sign of that, so the size of the
 * latest is kept in the store, where whichever process embeds next will find it.
 */
import { collection } from '../../../store/collection.js';
import type { Transaction } from '../../../store/transaction.js';

/** By model name. */
export const vectorSizes = collection<number>('vector-sizes');

/** True when the size is news. */
export async function noteVectorSize(records: Transaction, model: string, dimensions: number): Promise<boolean> {
  if ((await records.get(vectorSizes, model)) === dimensions) return false;
  records.put(vectorSizes, model, dimensions);
  return true;
}
