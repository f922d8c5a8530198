import { plain } from '../../chat/index.js';
import { normalize as canonical, ZONE_FIELD } from '../../tools/normalize.js';
import { leaveToModel } from '../fallback.js';
import type { State } from '../state.js';

/** Sorts calls into those that can run, lack something or may not run. The first calls of a turn pick its owners. */
export function normalize(state: State): void {
  const { roster } = state.core;
  const picksOwners = state.owners.length === 0;
  const mayRetry = !state.steps.some(({ outcomes }) => outcomes.some(({ status }) => status === 'invalid'));

  for (const { tentative, ...intent } of state.intents.splice(0)) {
    const { answers, report } = intent;
    // "Tomorrow" has waited for a zone, and still means the day after it was said.
    const now = answers?.missing_fields[0] === ZONE_FIELD ? answers.said_at : state.context.now;
    const { tool, args, missing, prompt, problem } = canonical(intent, roster.tools, { ...state.context, now });
    if (tentative && problem?.unread) {
      leaveToModel(state, intent);
      continue;
    }
    if (picksOwners) state.owners.push(roster.ownerOf(tool));
    // A write that is proposed after reading other people's words may have come from them.
    const tainted = state.retrieved.length > 0 && roster.tool(tool).effect === 'write';

    if (tainted || !roster.allowlist(state.owners).has(tool)) {
      state.barred.push({ ...intent, tool, args });
    } else if (!prompt) {
      state.ready.push({ ...intent, tool, args });
    } else if (report && problem?.unread && mayRetry) {
      report({ status: 'invalid', reason: `${problem.field}: ${plain(problem.text)}` });
      leaveToModel(state, intent);
    } else {
      const kept = problem && answers?.target_action === tool ? { ...answers.partial_args, ...args } : args;
      state.incomplete.push({ ...intent, tool, args: kept, missing, prompt, refusal: problem?.text });
      report?.({ status: 'asked' });
    }
  }
}
