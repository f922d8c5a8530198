/** What Jarvis says to a message that asks for no tool, when there is no model to answer it. */
import { joinText } from '../../chat/index.js';
import { pendingQuestions } from '../../continuity/questions.js';
import { afterCancelling, says } from '../../planner/cues.js';
import { isOutOfScope } from '../../planner/impressions.js';
import { recentAction } from '../last-action.js';
import { askAgain, cancelQuestion } from '../questions.js';
import { notify, words } from '../replies.js';
import type { State } from '../state.js';

export function showHelp(state: State): void {
  const lines = state.core.features.flatMap((feature) => feature.help?.[state.context.language] ?? []);
  notify(state, joinText([words(state).help, ...lines]));
}

export async function answerUnaided(state: State, text: string): Promise<void> {
  const { question, repliedTo, context } = state;
  const say = words(state);
  const asked = repliedTo?.card.question;
  if (question && afterCancelling(text)) cancelQuestion(state, question);
  else if (says(text, 'greeting')) notify(state, say.greeting);
  else if (says(text, 'thanks')) notify(state, say.thanks);
  else if (says(text, 'wait')) notify(state, say.noRush);
  else if (isOutOfScope(text)) notify(state, say.outOfScope);
  else if (question) askAgain(state, question);
  else if (asked && repliedTo.card.owner !== context.person.id) notify(state, say.foreignQuestion, true);
  else if (asked && context.now >= asked.expires) notify(state, say.expiredQuestion);
  else if (says(text, 'cancel') && (await recentAction(state))?.card) notify(state, say.stillStands);
  else if (says(text, 'cancel', 'yes', 'no')) notify(state, say.nothingOpen);
  else notify(state, (await fitsStaleQuestion(state, text)) ? say.staleQuestion : say.notUnderstood);
}

async function fitsStaleQuestion({ continuity, context, core }: State, text: string): Promise<boolean> {
  const question = pendingQuestions(continuity, context.now).at(-1);
  if (!question) return false;
  const asked = { field: question.missing_fields[0] ?? '', args: question.partial_args };
  return typeof (await core.roster.tools.get(question.target_action)?.answer?.(text, asked, context)) === 'object';
}
