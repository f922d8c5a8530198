/** A row of a language's table of requests. */
import { whole } from '../../patterns.js';

export type Intent =
  | 'remind'
  | 'todo'
  | 'appointment'
  | 'goal'
  | 'list'
  | 'cancel'
  | 'complete'
  | 'move'
  | 'rename'
  | 'progress'
  | 'snooze'
  | 'done'
  | 'zone'
  | 'dateOrder'
  | 'agenda'
  | 'settings';

/** What a whole message means if it fits. When it is `doubtful`, an open question or a model gets the first say. */
export interface Rule {
  intent: Intent;
  regex: RegExp;
  doubtful?: true;
}

export const means = (intent: Intent, ...forms: string[]): Rule[] =>
  forms.map((form) => ({ intent, regex: whole(form) }));
export const mayMean = (intent: Intent, ...forms: string[]): Rule[] =>
  means(intent, ...forms).map((rule) => ({ ...rule, doubtful: true }));
