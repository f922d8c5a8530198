/** Reading arguments as people and models give them. */
import { fold } from '../language/fold.js';
import type { Args } from '../tools/tool.js';

/** Models send numbers for text, and lists of one. */
export function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return textOf(value[0]);
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() || undefined : undefined;
}

export const isTrue = (value: unknown): true | undefined => value === true || value === 'true' || undefined;

/** Reads a word into the canonical value whose pattern it fits. */
export function synonyms<Value extends string>(table: Record<Value, string>) {
  const rows = Object.entries<string>(table).map(([value, others]) => ({
    value: value as Value,
    whole: new RegExp(`^(?:${value.replaceAll('_', ' ')}|${others})$`),
  }));
  return (given: unknown): Value | undefined => {
    const word = fold(textOf(given) ?? '').replace(/[_-]/g, ' ');
    return rows.find(({ whole }) => whole.test(word))?.value;
  };
}

/** Models often nest a change, as `{ id, updates: { status } }`. */
export function flattened({ updates, changes, fields, filter, filters, ...args }: Args): Args {
  const nested = [updates, changes, fields, filter, filters].filter((value) => typeof value === 'object');
  return Object.assign({}, ...nested, args, typeof filter === 'string' && { status: args.status ?? filter });
}

const QUOTED = /^(?:["“]([^"”]*)["”]|['‘]((?:[^'’]|\b['’]\b)*)['’]|「([^」]*)」|《([^》]*)》|`([^`]*)`)$/;

/** Without the quotation marks round the whole of it. Nothing, if that leaves it empty. */
export const unquoted = (text = ''): string | undefined => (QUOTED.exec(text)?.slice(1).join('') ?? text) || undefined;
