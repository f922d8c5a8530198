/** Requests to see or change preferences. */
import { findZone } from '../../../time/zones.js';
import type { ToolContext } from '../../../tools/context.js';
import type { Recognized } from '../../../tools/feature.js';
import type { Args } from '../../../tools/tool.js';
import type { Parts } from '../../patterns.js';
import { onlyTime } from '../grammar/titles.js';

const set = (args: Args): Recognized => ({ tool: 'set_preferences', args });

/** "I'm in Berlin" may be small talk, so it sets the zone only of somebody who has none. */
async function zone({ place, known, guess }: Parts, context: ToolContext): Promise<Recognized | undefined> {
  if (guess && context.timezone) return undefined;
  const timezone = (await findZone(place ?? known ?? guess ?? '')) ?? place;
  return timezone ? { ...set({ timezone }), doubtful: guess !== undefined } : undefined;
}

export const preferring = {
  zone,
  dateOrder: ({ order }: Parts) => set({ locale: order }),
  agenda({ off, clock }: Parts) {
    if (off || !clock || /^(?:早上|早晨)$/.test(clock)) return set({ morning_agenda: off ? 'off' : 'on' });
    return /^\d{1,2}$/.test(clock) || onlyTime(clock) ? set({ morning_agenda: clock }) : undefined;
  },
  settings: () => set({}),
};
