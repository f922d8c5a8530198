/** A person's private documents, for export and erasure. What they shared belongs to the team, and stays. */
import type { Transaction } from '../../store/transaction.js';
import { withHeadings } from './chunks.js';
import { StoredSource } from './storage/content.js';
import { shelfOf } from './storage/sources.js';

export async function exportDocuments(records: Transaction, user: string) {
  const shelf = shelfOf('document', { kind: 'person', user });
  const documents: { name: string; savedAt: string; text: string }[] = [];
  for (const { id, value } of await records.list(shelf)) {
    const chunks = await new StoredSource(records.store, records.tenant, { shelf: shelf.name, id }, value).chunks();
    const text = chunks.map(withHeadings).join('\n\n');
    documents.push({ name: value.name, savedAt: new Date(value.savedAt).toISOString(), text });
  }
  return documents;
}

/** Deleting through the shelf is what tells the indexes. */
export async function eraseDocuments(records: Transaction, user: string): Promise<void> {
  const shelf = shelfOf('document', { kind: 'person', user });
  for (const { id } of await records.list(shelf)) records.delete(shelf, id);
}
