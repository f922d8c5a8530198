import type { Intent, State } from './state.js';

/** Asks the model for something better. The intent stands if it is of no help. */
export function leaveToModel(state: State, intent: Intent): void {
  state.fallback.push(intent);
  state.needsModel = true;
}

/** With no model to report to, what is wrong with a call is put to the person. */
export function goOnWithoutModel(state: State): void {
  state.needsModel = false;
  state.intents.push(...state.fallback.splice(0).map(({ report: _, ...intent }) => intent));
}
