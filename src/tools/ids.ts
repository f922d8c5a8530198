import { hash } from 'node:crypto';

/** Ids of 20 characters that are the same whenever the same work is run again, and that sort by `at`. */
export function idSequence(seed: string, at: number): () => string {
  let prefix: string | undefined;
  let count = 0;
  return () => {
    prefix ??= base36(Math.max(0, Math.trunc(at)), 9) + base36(hashOf(seed), 9).slice(-9);
    return prefix + base36(count++, 2);
  };
}

const hashOf = (seed: string): number => hash('sha256', seed, 'buffer').readUIntBE(0, 6);

const base36 = (value: number, digits: number): string => value.toString(36).padStart(digits, '0');
