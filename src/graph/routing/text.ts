/** What a typed message is: an answer, a follow-up, a request that the rules know, or none of these. */
import type { Question } from '../../continuity/envelope.js';
import { freshQuestion, pendingQuestions } from '../../continuity/questions.js';
import { fold } from '../../language/fold.js';
import { afterCancelling, says } from '../../planner/cues.js';
import { recognize } from '../../planner/rules.js';
import { timeInFragment } from '../../time/index.js';
import type { Recognized } from '../../tools/feature.js';
import { cards, cardsByMessage } from '../../tools/messages.js';
import { leaveToModel } from '../fallback.js';
import { receiptInView, recentAction } from '../last-action.js';
import { cancelQuestion, endQuestion } from '../questions.js';
import { notify, words } from '../replies.js';
import { answerOf, continuing } from '../resuming.js';
import type { Intent, State } from '../state.js';
import { readAnswer } from './answer.js';
import { routePress, takeBack } from './press.js';
import { answerUnaided, showHelp } from './unaided.js';

/** Each takes the message, and says so, or leaves it to the next. `call` is what the rules make of the text. */
type Reading = (state: State, text: string, call?: Recognized) => Promise<boolean>;

export async function routeText(state: State, text: string): Promise<void> {
  const { turn, continuity, core, context } = state;
  state.repliedTo = await cardRepliedTo(state);
  const { question, aimed } = questionInView(state);
  state.question = question && core.roster.tools.has(question.target_action) ? question : undefined;
  // What was said to someone else, or before Jarvis was spoken to, is neither an answer nor a correction.
  const early = turn.sentAt < (question?.asked_at ?? continuity.last?.at ?? 0);
  if (turn.overheard && !aimed && (early || turn.mentions?.length)) return;

  const call = await recognize(text, core.features, context);
  for (const reading of readingsOf(state, text, aimed)) if (await reading(state, text, call)) return;
}

/** In the order in which they are tried. */
function readingsOf({ turn, question, continuity }: State, text: string, aimed?: boolean): Reading[] {
  if (!question && turn.overheard) return [asUndo, asFollowUp];
  if (!question) return [asButton, asFreshStart, asUndo, asRequest, asFollowUp, asAnythingElse];
  if (aimed) return [asFreshStart, asAimedAnswer, asRequest, asAnythingElse];
  const actedSince = question.misses > 0 && (continuity.last?.at ?? 0) >= question.asked_at;
  return actedSince && !says(text, 'cancel')
    ? [asFreshStart, asUndo, asRequest, asFollowUp, asAnswer, asAnythingElse]
    : [asFreshStart, asUndo, asCancellation, asRequest, asAnswer, asFollowUp, asAnythingElse];
}

async function cardRepliedTo({ turn, records }: State): Promise<State['repliedTo']> {
  const key = turn.replyTo && (await records.get(cardsByMessage, turn.replyTo));
  const card = key && (await records.get(cards, key));
  return card ? { key, card } : undefined;
}

/** A reply to a question's own message means that question, however old. Anything else can only mean the fresh one. */
function questionInView({ turn, repliedTo, continuity, context }: State): { question?: Question; aimed?: boolean } {
  const fresh = freshQuestion(continuity, context.now);
  const asked = repliedTo?.card.question;
  if (!asked) return { question: fresh };
  const question = pendingQuestions(continuity, context.now).find(({ id }) => id === asked.id);
  return question ? { question, aimed: true } : { question: fresh?.under === turn.replyTo ? fresh : undefined };
}

const rulesAreOn = ({ core }: State) => core.services.options.rules !== false || !core.planner;

function pursue(state: State, intent: Intent, { doubtful = false } = {}): true {
  if (!state.core.planner) state.intents.push(intent);
  else if (doubtful) leaveToModel(state, intent);
  else state.intents.push({ ...intent, tentative: true });
  return true;
}

/** "Done", in reply to a message that has such a button. */
const asButton: Reading = async (state, text) => {
  const { repliedTo } = state;
  const slot = repliedTo?.card.actions.findIndex(({ label }) => fold(label) === fold(text)) ?? -1;
  if (!repliedTo || slot < 0 || repliedTo.card.question || (await recentAction(state))) return false;
  await routePress(state, `${repliedTo.key}.${slot}`);
  return true;
};

const asFreshStart: Reading = async (state, text) => {
  const rest = afterCancelling(text);
  const call = rest && (await recognize(rest, state.core.features, state.context));
  if (!call || call.doubtful) return false;
  if (state.question) endQuestion(state, state.question, 'cancelled');
  state.question = undefined;
  return asRequest(state, rest, call);
};

const asUndo: Reading = async (state, text) => {
  if (!says(text, 'undo')) return false;
  const card = await receiptInView(state);
  if (state.turn.overheard && !card) return false;
  await takeBack(state, card);
  return true;
};

const asCancellation: Reading = async (state, text) => says(text, 'cancel') && asAnswer(state, text);

const isOnlyATime = (query: unknown) => typeof query === 'string' && timeInFragment(query) !== undefined;

const asRequest: Reading = async (state, _, call) => {
  if (!call || call.doubtful) return false;
  // "Search next Tuesday" has nothing to search for, and is an answer to "when?".
  if (state.question && isOnlyATime(call.args.query) && state.core.roster.tool(call.tool).effect === 'retrieve')
    return false;
  if (rulesAreOn(state)) return pursue(state, continuing(state, { tool: call.tool, args: call.args }));
  state.needsModel = true;
  return true;
};

const answering =
  (certain: boolean): Reading =>
  async (state, text) => {
    const { question } = state;
    const answer = question && (await readAnswer(state, question, text, { certain }));
    if (!answer) return false;
    if (answer !== 'cancel') return pursue(state, answerOf(question, answer));
    cancelQuestion(state, question);
    return true;
  };
const asAnswer = answering(false);
const asAimedAnswer = answering(true);

const asFollowUp: Reading = async (state, text) => {
  const last = await recentAction(state);
  if (!last) return false;
  const call = await state.core.roster.tools.get(last.target_action)?.followUp?.(text, last.focus, state.context);
  return call ? pursue(state, { ...call, private: last.private }) : false;
};

const asAnythingElse: Reading = async (state, text, guess) => {
  const { core, turn } = state;
  if (says(text, 'help')) showHelp(state);
  else if (guess && rulesAreOn(state)) pursue(state, { tool: guess.tool, args: guess.args }, { doubtful: true });
  else if (!text && !turn.files?.length) notify(state, words(state).empty);
  else if (says(text, 'stop')) notify(state, words(state).nothingOpen);
  else if (core.planner) state.needsModel = true;
  else if (!turn.overheard) await answerUnaided(state, text);
  return true;
};
