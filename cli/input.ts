import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';

/** Checks the name now, and returns what opens the file. `-` is standard input. */
export async function inputFrom(file: string): Promise<() => Readable> {
  if (file === '-') return () => process.stdin;
  const found = await stat(file).catch(() => undefined);
  if (!found || found.isDirectory()) throw new Error(`There is no file at ${file}.`);
  return () => createReadStream(file);
}
