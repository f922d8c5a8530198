/** Finds the sentences in which someone describes themselves. A turn with none costs no request. */
import { fold } from '../../language/fold.js';
import { MAX_CHARACTERS } from './memory.js';

/** How lasting facts tend to be put. */
const SELF_DESCRIPTION = new RegExp(
  [
    "\\bi(?: am|'m) (?:now |also |no longer |not )?(?:an? (?!bit|little)|the |allergic|vegetarian|vegan|based|from|learning|responsible|in charge)",
    "\\bi(?:'ve| have)? (?:now |just |really |also |no longer |don't |do not )?(?:live|work|moved|joined|manage|lead|report to|prefer|love|hate|enjoy|speak|eat|drink|commute|usually|always|never)\\b(?! (?:it|that|this|you|mind)\\b)",
    '\\bi (?:really )?like \\w+ing\\b|\\bi have (?:a|an|two|three|\\d) (?:son|daughter|kid|child|dog|cat)|\\bcall me (?!back|at|in|on|when|later)',
    "\\bmy (?:new )?(?:name|birthday|pronouns|manager|boss|team|role|job|wife|husband|partner|son|daughter|dog|cat|favou?rite \\w+)(?:'s name)? (?:is|are)\\b",
    '我(?:现在|已经|一直|平时|也|很|最|不)?(?:住在|搬到|喜欢|讨厌|负责|通常|一般|总是|从不|习惯|吃素|不吃|叫|是一?[名位个])|我对.{1,12}过敏|我在.{1,20}(?:工作|上班)|我的(?:名字|生日|经理|老板|职位)是',
  ].join('|'),
);

/** Quoted text and code are someone else's words, and a question states nothing. */
export function selfDescriptions(text: string): string {
  const own = text
    .slice(0, 4000)
    .replace(/```[^`]*(?:```|$)|^>.*$|"[^"\n]*"|“[^”\n]{0,500}”|「[^」\n]{0,500}」/gm, ' ');
  const sentences = own.split(/(?<=[.!?])\s|(?<=[。！？\n])/).filter((sentence) => {
    const folded = fold(sentence).trim();
    const asks = /^(?:what|where|when|who|why|how|which|do|did|am|should|can|could|if)\b|^[^,]*(?:\?|吗|什么)$/;
    return SELF_DESCRIPTION.test(folded) && !asks.test(folded);
  });
  return sentences.join(' ').slice(0, MAX_CHARACTERS);
}
