/** From a model's words to what may be shown. A draft and the final answer pass the same checks. */
import { withoutTicks } from '../../chat/index.js';
import { certainProse, withoutHalfTag, withoutSpecialTokens } from '../../model/markup.js';
import { withoutReasoning } from '../../model/reasoning.js';
import { withoutTags } from '../../model/tags.js';
import type { Passage } from '../../tools/tool.js';
import type { Plan, PlanRequest } from '../model-planner.js';
import { beforeSources, grounded, sourcesOf, withoutNumberedSources } from './citations.js';
import { asksAboutEarlier, asksForAText, claimsAChange, withoutPromises } from './claims.js';
import { wording } from './wording.js';

/** A claim in an answer this short is the whole answer. In a longer one it may be a recap or a draft for someone. */
const BRIEF = 240;
/** A link or a citation can be checked only once it is whole. */
const UNFINISHED_LINK = /(?:\[[^[\]\n]{0,300}(?:\](?:\(\S{0,2000})?)?|https?:\S{0,2000})$/;

/** `passages` are those that the model was shown. */
export function finalProse(
  said: string,
  truncated: boolean,
  request: PlanRequest,
  passages: Passage[],
): Pick<Plan, 'prose' | 'caveat'> {
  const say = wording[request.context.language];
  const words = withoutSpecialTokens(truncated ? withoutHalfTag(said) : said);
  const { text, cited, searched, claims, promised } = checked(words, request, passages);
  const caveat = promised ? say.toBeRemembered : undefined;
  if (!text) return { caveat: truncated ? say.cutOff : caveat };
  if (claims && text.length <= BRIEF && !invitesClaims(request)) return { caveat: say.onlyClaimed };
  const unclosed = (text.match(/^ {0,3}```/gm)?.length ?? 0) % 2 === 1;
  const parts = [
    unclosed ? `${text}\n\`\`\`` : text,
    truncated && say.endsEarly,
    searched && sourcesOf(cited, passages, say),
  ];
  return { prose: parts.filter(Boolean).join('\n\n'), caveat: claims ? say.nothingChanged : caveat };
}

const invitesClaims = ({ text, history }: PlanRequest): boolean =>
  asksForAText(text) || (asksAboutEarlier(text) && history.some(({ byCode }) => byCode));

/** Passes on what may be shown of an answer that is still arriving. With `afterReasoning`, it waits for that to end. */
export function drafting(request: PlanRequest, passages: Passage[], afterReasoning: boolean) {
  let read = 0;
  return (content: string): void => {
    // Each look reads the whole answer, so a long one is looked at less often.
    if (Math.abs(content.length - read) < read / 100 || (afterReasoning && !content.includes('</think>'))) return;
    read = content.length;
    request.onText(draftProse(content, request, passages));
  };
}

function draftProse(content: string, request: PlanRequest, passages: Passage[]): string {
  const sure = beforeSources(certainProse(withoutReasoning(content)));
  const whole = passages.length > 0 ? sure.replace(UNFINISHED_LINK, '') : sure;
  const { text, claims } = checked(whole, request, passages);
  return claims ? '' : text;
}

function checked(said: string, { text: message, steps, known, context }: PlanRequest, passages: Passage[]) {
  const outcomes = steps.flatMap(({ plan, outcomes }) =>
    outcomes.map(({ status }, at) => ({ status, tool: known.find(({ name }) => name === plan.calls[at]?.tool) })),
  );
  const searched = outcomes.some(({ status }) => status === 'retrieved');
  const wrote = outcomes.some(({ status, tool }) => status === 'done' && tool?.effect === 'write');
  const clean = withoutTicks(withoutTags(said)).trim();
  const { text: sourced, cited } = searched
    ? grounded(clean, passages, wording[context.language])
    : { text: withoutNumberedSources(clean), cited: [] };
  const claims = !wrote && (said.includes('<app>') || claimsAChange(sourced, { quoting: searched }));
  const text = wrote || searched || asksForAText(message) ? sourced : withoutPromises(sourced);
  return { text, cited, searched, claims, promised: text !== sourced };
}
