/** A thread lists only its newest attachments, so each person has a list of their own, for erasure to go by. */
import { envelopeSchema, threads } from '../../continuity/envelope.js';
import { pieces } from '../../store/blobs.js';
import { personal } from '../../store/collection.js';
import { DAY } from '../../time/units.js';
import type { ToolContext } from '../../tools/context.js';
import { deleteWhere, walk } from './walk.js';

/** Longer than the file itself is kept. */
const LISTED_MS = 31 * DAY;

/** Their names, by the hash of their content. */
const sentFiles = (user: string) => personal<string>(user, 'files');

export function noteSentFiles({ records, person, attachments, turn, services }: ToolContext): void {
  for (const file of attachments) {
    if (file.turn !== turn || !file.blob) continue;
    records.put(sentFiles(person.id), file.blob.hash, file.name, { expires: services.clock() + LISTED_MS });
  }
}

/** The same content is stored once, so it stays while a thread lists it as someone else's. */
export async function eraseSentFiles({ records, person }: ToolContext): Promise<void> {
  const theirs = new Set((await records.list(sentFiles(person.id))).map(({ id }) => id));
  const others = new Set<string>();
  for await (const { value } of walk(records, threads)) {
    for (const { user, blob } of envelopeSchema.safeParse(value).data?.attachments ?? [])
      if (blob) (user === person.id ? theirs : others).add(blob.hash);
  }
  for (const hash of theirs) if (!others.has(hash)) await deleteWhere(records, pieces(hash), () => true);
}
