/** How far a zone's clocks are ahead of UTC. Asking Temporal every time would cost more than the rest of a turn. */
import { Temporal } from 'temporal-polyfill';
import { DAY } from './units.js';

const MOST_DAYS_KEPT = 5000;

/** By zone and UTC day. A day on which the clocks change has none. */
const steadyOffsets = new Map<string, number | undefined>();

const lookUp = (at: number, zone: string): number =>
  new Temporal.ZonedDateTime(BigInt(Math.floor(at)) * 1_000_000n, zone).offsetNanoseconds / 1e6;

/** In milliseconds. */
export function offsetAt(at: number, zone: string): number {
  const day = Math.floor(at / DAY);
  const key = `${zone} ${day}`;
  if (!steadyOffsets.has(key)) {
    if (steadyOffsets.size >= MOST_DAYS_KEPT) steadyOffsets.clear();
    const offset = lookUp(day * DAY, zone);
    steadyOffsets.set(key, offset === lookUp((day + 1) * DAY, zone) ? offset : undefined);
  }
  return steadyOffsets.get(key) ?? lookUp(at, zone);
}
