import { createRequire } from 'node:module';
import { writeOffset } from '../calendar.js';

type English = typeof import('chrono-node/en');
let loaded: English | undefined;

/** Loaded when the first phrase is read, to keep it out of start-up. */
export function chrono(): English {
  loaded ??= createRequire(import.meta.url)('chrono-node/en') as English;
  return loaded;
}

/** The UTC offset of one of the rarer zone abbreviations, which chrono has a table of. */
export function chronoZone(abbreviation: string): string | undefined {
  const minutes = chrono()
    .strict.parse(`2000-01-01 12:00 ${abbreviation.toUpperCase()}`)[0]
    ?.start.get('timezoneOffset');
  return typeof minutes === 'number' ? writeOffset(minutes) : undefined;
}
