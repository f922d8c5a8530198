/**
 * Stages the removal of all that is one person's, so that it goes in one commit and the receipt is true when it is sent.
 * Erasure is rare, so it walks the tenant's threads, cards and jobs, which spares every other turn an index of them.
 */
import { personalPrefix } from '../../store/collection.js';
import type { ToolContext } from '../../tools/context.js';
import { jobs } from '../../tools/jobs.js';
import { type Card, cards, closeCard, type Delivery } from '../../tools/messages.js';
import { setAsideRecords } from '../../tools/set-aside.js';
import { followChanges } from '../knowledge/background.js';
import { eraseDocuments } from '../knowledge/personal.js';
import { eraseThreads } from './erase-threads.js';
import { eraseSentFiles } from './sent-files.js';
import { eraseTeamWork } from './team-work.js';
import { deleteWhere, walk } from './walk.js';
import { wording } from './wording.js';

export async function erasePerson(context: ToolContext): Promise<void> {
  const { records, person } = context;
  const { store, tenant } = records;
  // These come first: they need the records in order to find what lies outside the person's own collections.
  await eraseSentFiles(context);
  await eraseTeamWork(context, person.id);
  await eraseDocuments(records, person.id);
  // This turn is off the record, so no feature's `afterTurn` runs.
  await followChanges(context);
  for (const name of await store.collections(tenant, personalPrefix(person.id))) {
    // Listed through the turn, so that the commit fails if another of their threads adds to it meanwhile.
    for (const { id } of await records.list({ name })) records.delete({ name }, id);
  }
  await deleteWhere(records, jobs, ({ payload }) => (payload as { user?: string } | null)?.user === person.id);
  await deleteWhere(records, setAsideRecords, ({ user }) => user === person.id);
  for (const name of await store.collections(tenant, 'outbox/'))
    await deleteWhere<Delivery>(records, { name }, ({ to }) => to.kind === 'person' && to.user === person.id);
  await eraseCards(context);
  await eraseThreads(context);
}

/** Those with buttons for the team go too, as they hold the person's name. A press is then told that it has expired. */
async function eraseCards(context: ToolContext): Promise<void> {
  for await (const { id, value: card } of walk(context.records, cards)) {
    if (card.owner !== context.person.id || isThisQuestion(card)) continue;
    if (card.question) await closeCard(context, id, wording[context.language].outcome);
    context.records.delete(cards, id);
  }
}

/** The confirmation holds nothing personal, and the turn that answers it closes it. */
const isThisQuestion = ({ reply }: Card) => Object.values(wording).some(({ confirm }) => confirm === reply.text);
