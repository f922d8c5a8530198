/**
 * Stages the removal of all that is one person's, so that it goes in one commit and the receipt is true when it is sent.
 * Erasure is rare, so it walks the tenant's threads, cards and jobs, which spares every other turn an index of them.
 */
import { type Envelope, envelopeSchema, threads } from '../../continuity/envelope.js';
import { pieces } from '../../store/blobs.js';
import { type Collection, personalPrefix } from '../../store/collection.js';
import { scan } from '../../store/scan.js';
import type { Entry } from '../../store/store.js';
import type { ToolContext } from '../../tools/context.js';
import { jobs } from '../../tools/jobs.js';
import { type Card, cards, closeCard, type Delivery } from '../../tools/messages.js';
import { setAsideRecords } from '../../tools/set-aside.js';
import { followChanges } from '../knowledge/background.js';
import { eraseDocuments } from '../knowledge/personal.js';
import { eraseTeamWork } from './team-work.js';
import { wording } from './wording.js';

export async function erasePerson(context: ToolContext): Promise<void> {
  const { records, person } = context;
  const { store, tenant } = records;
  // These come first: they need the records in order to find what lies outside the person's own collections.
  await eraseTeamWork(context, person.id);
  await eraseDocuments(records, person.id);
  // This turn is off the record, so no feature's `afterTurn` runs.
  await followChanges(context);
  for (const name of await store.collections(tenant, personalPrefix(person.id))) {
    // Listed through the turn, so that the commit fails if another of their threads adds to it meanwhile.
    for (const { id } of await records.list({ name })) records.delete({ name }, id);
  }
  await deleteWhere(context, jobs, ({ payload }) => (payload as { user?: string } | null)?.user === person.id);
  await deleteWhere(context, setAsideRecords, ({ user }) => user === person.id);
  for (const name of await store.collections(tenant, 'outbox/'))
    await deleteWhere<Delivery>(context, { name }, ({ to }) => to.kind === 'person' && to.user === person.id);
  await eraseCards(context);
  await eraseFiles(context, await leaveThreads(context));
}

/** Unchecked, so that other people's work cannot keep the erasure from committing. */
const walk = <T>({ records }: ToolContext, { name }: Collection<T>) =>
  scan(records.store, records.tenant, name) as AsyncGenerator<Entry<T>>;

async function deleteWhere<T>(context: ToolContext, collection: Collection<T>, matches: (value: T) => boolean) {
  for await (const { id, value } of walk(context, collection))
    if (matches(value)) context.records.delete(collection, id);
}

async function eraseCards(context: ToolContext): Promise<void> {
  const forTheTeam = ({ reply, actions }: Card) => !reply.private && actions.some(({ anyone }) => anyone);
  for await (const { id, value: card } of walk(context, cards)) {
    if (card.owner !== context.person.id || forTheTeam(card) || isThisQuestion(card)) continue;
    if (card.question) await closeCard(context, id, wording[context.language].outcome);
    context.records.delete(cards, id);
  }
}

/** The confirmation holds nothing personal, and the turn that answers it closes it. */
const isThisQuestion = ({ reply }: Card) => Object.values(wording).some(({ confirm }) => confirm === reply.text);

/** Resolves to the hashes of the files that nobody else has sent. */
async function leaveThreads(context: ToolContext): Promise<string[]> {
  const { records, person } = context;
  const [theirs, others] = [new Set<string>(), new Set<string>()];
  for await (const { id, value } of walk(context, threads)) {
    const found = envelopeSchema.safeParse(value).data;
    for (const { user, blob } of found?.attachments ?? [])
      if (blob) (user === person.id ? theirs : others).add(blob.hash);
    if (id === context.thread || (found && isIn(found, person.id))) {
      const current = await records.record(threads, id);
      const rest = current && without(current.value as Envelope, person.id);
      if (rest && (id === context.thread || hasContent(rest))) records.put(threads, id, rest, current);
      else records.delete(threads, id);
    } else if ((value as { user_id?: string } | null)?.user_id === person.id) {
      // A legacy snapshot holds one person.
      records.delete(threads, id);
    }
  }
  return [...theirs].filter((hash) => !others.has(hash));
}

const partsOf = ({ history, summaries, attachments, people }: Envelope) => [
  ...history,
  ...summaries,
  ...attachments,
  ...people,
];
const isIn = (envelope: Envelope, person: string) => partsOf(envelope).some(({ user }) => user === person);
const hasContent = (envelope: Envelope) => partsOf(envelope).length > 0;

function without(envelope: Envelope, person: string): Envelope {
  const notTheirs = ({ user }: { user?: string }) => user !== person;
  return {
    ...envelope,
    history: envelope.history.filter(notTheirs),
    // A shared summary may retell what they said.
    summaries: envelope.summaries.filter(({ user = person }) => user !== person),
    attachments: envelope.attachments.filter(notTheirs),
    people: envelope.people.filter(notTheirs),
  };
}

async function eraseFiles(context: ToolContext, hashes: string[]): Promise<void> {
  for (const hash of hashes) await deleteWhere(context, pieces(hash), () => true);
}
