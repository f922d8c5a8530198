import { clarificationOf } from '../../continuity/envelope.js';
import { historyFor } from '../../continuity/history.js';
import { hasAllowance, payerOf } from '../../model/allowance.js';
import { forgotten, isRepeat, sentBack } from '../../planner/corrections.js';
import { wording as modelWording } from '../../planner/model/wording.js';
import type { ModelPlanner, Outcome, Plan, Step } from '../../planner/model-planner.js';
import { cancelQuestion, endQuestion } from '../questions.js';
import { messageOf, notify, reply, words } from '../replies.js';
import { continuing } from '../resuming.js';
import type { Intent, State } from '../state.js';

/** Asks the model what to do next. Its prose is shown only when it calls nothing. */
export async function plan(state: State): Promise<void> {
  const { steps, plans, question } = state;
  const earlier = [...steps];
  // The audience is fixed here, before the first token.
  const secret = state.retrieved.some(({ message }) => message.private);
  const answer = plans[steps.length] ?? (await consult(state, secret));
  plans[steps.length] = answer;
  const step = { plan: answer, outcomes: answer.calls.map((): Outcome => ({ status: 'failed' })) };
  steps.push(step);
  state.needsModel = false;

  const fallback = state.fallback.splice(0);
  const correcting = takeUpForgotten(state, answer, earlier, fallback);
  const cancels = question?.status === 'pending' && answer.cancelsQuestion && state.retrieved.length === 0;
  if (answer.calls.length > 0) {
    if (cancels) endQuestion(state, question, 'cancelled');
    takeCalls(state, step, earlier);
  } else if (correcting && state.retrieved.length === 0) {
    // It was asked for a call, so its words are not meant for the person.
    return;
  } else if (cancels) {
    cancelQuestion(state, question);
  } else if (answer.prose) {
    reply(state, { kind: 'prose', text: answer.prose, private: secret });
  } else if (fallback.length > 0 && !correcting) {
    state.intents.push(...fallback);
    return;
  } else if (answer.failure || (!answer.caveat && state.replies.length + state.retrieved.length === 0)) {
    notify(state, answer.failure ?? words(state).noAnswer);
  }
  if (answer.caveat) notify(state, answer.caveat, secret);
}

/** A call that went back to the model, and that it has not made again, is put to the person. True if any went back. */
function takeUpForgotten(state: State, { calls }: Plan, earlier: Step[], fallback: Intent[]): boolean {
  const returned = earlier.slice(-1).flatMap(sentBack);
  if (returned.length === 0) return false;
  const owed = [...fallback, ...returned.filter(({ garbled }) => garbled)];
  const fresh = calls.filter((call) => !isRepeat(call, earlier));
  for (const call of forgotten(owed, fresh)) {
    if ('garbled' in call) notify(state, modelWording[state.context.language].garbled);
    else state.intents.push(call);
  }
  return true;
}

function takeCalls(state: State, { plan: { calls }, outcomes }: Step, earlier: Step[]): void {
  const { question, steps, core } = state;
  const mayRetry = earlier.flatMap(sentBack).length === 0 && steps.length < core.services.limits.toolSteps;
  // A garbled call never reaches `normalize`, but its owner is needed for the second try.
  if (state.owners.length === 0 && calls.some(({ garbled }) => garbled))
    state.owners.push(...calls.map(({ tool }) => core.roster.ownerOf(tool)));

  for (const [index, call] of calls.entries()) {
    const report = (outcome: Outcome) => outcomes.splice(index, 1, outcome);
    if (call.garbled && mayRetry) {
      report({ status: 'invalid', reason: 'The arguments are not a JSON object.' });
      state.needsModel = true;
    } else if (call.garbled) {
      notify(state, modelWording[state.context.language].garbled);
    } else if (isRepeat(call, earlier)) {
      report({ status: 'repeated' });
    } else {
      const open =
        question?.status === 'pending' && ![...state.intents, ...state.incomplete].some(({ answers }) => answers);
      state.intents.push({ ...(open ? continuing(state, call, { byModel: true }) : call), report });
    }
  }
}

async function consult(state: State, secret: boolean): Promise<Plan> {
  const { core, context, owners, question, live } = state;
  const { shared } = context.place;
  const text = state.turn.text ?? '';
  const known = [...core.roster.tools.values()].filter((tool) => tool.description);
  const allowed = core.roster.allowlist(owners);
  const agents = [...new Set(owners.map((owner) => owner.owning_agent))];
  const reading = Promise.all([
    hasAllowance(core.services, payerOf(context)),
    ...core.features.map((feature) => feature.briefing?.(context, agents, text)),
  ]);
  live.thinking();
  const [allowance, ...briefings] = await reading;
  return (core.planner as ModelPlanner)({
    text,
    context,
    hasAllowance: allowance,
    ...historyFor(state.envelope, { user: context.person.id, shared }),
    briefings: briefings.filter((briefing) => briefing !== undefined),
    question: question && !(question.private && shared) ? clarificationOf(question) : undefined,
    tools: owners.length > 0 ? known.filter(({ name }) => allowed.has(name)) : known,
    known,
    steps: [...state.steps],
    onText: (prose) => live.show(messageOf(state, { kind: 'prose', text: prose, private: secret })),
  });
}
