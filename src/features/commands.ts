/** Plain commands as a table: a pattern for the whole message, and what it means. */
import { fold } from '../language/fold.js';
import type { ReadingContext, ToolContext } from '../tools/context.js';
import type { Recognized } from '../tools/feature.js';
import type { Awaitable } from '../tools/tool.js';
import { type Parts, partsOf } from './patterns.js';

export { type Parts, partsOf };

type Meaning = (parts: Parts, context: ToolContext) => Awaitable<Recognized | undefined>;

/** A mention, as `matchable` leaves it. */
export const MENTION = '@[\\w-]{1,80}';
/** What sets a command off from its text. */
export const COLON = '(?: ?[:\\n]| [-–—] )\\s{0,9}';

const COURTESY =
  '(?:(?:hey|hi|ok|okay|jarvis|please|pls|can you|could you|would you)[,:]? |请你?|麻烦你?|帮我|帮忙){0,3}';
const ENDING = '(?:,? (?:please|thanks)|吧|谢谢)?[ .!?~]{0,3}';

/** The folded text, in which each mention is one plain word of the same length, whatever the name holds. */
export const matchable = (text: string, { mentions }: Pick<ReadingContext, 'mentions'>): string =>
  mentions
    .map(({ name }) => fold(name))
    .sort((a, b) => b.length - a.length)
    .reduce((folded, name) => folded.replaceAll(`@${name}`, `@${'_'.repeat(name.length)}`), fold(text));

const wholeMessage = (pattern: string) => new RegExp(`^${COURTESY}(?:${pattern})${ENDING}$`, 'ds');
const withoutNames = (pattern: string) => pattern.replace(/\(\?<\w+>/g, '(?:');

/** The first row that matches and means something wins. Only a pattern's last group may be of unbounded length. */
export function commands(rows: [patterns: string | string[], meaning: Meaning][]) {
  const table = rows.flatMap(([patterns, meaning]) =>
    [patterns].flat().map((pattern) => ({ whole: wholeMessage(pattern), meaning })),
  );
  // Most messages fit no row, and one search finds that out.
  const anyRow = wholeMessage(withoutNames(rows.flatMap(([patterns]) => patterns).join('|')));
  return async (message: string, context: ToolContext): Promise<Recognized | undefined> => {
    const text = message.replace(/(?<=\S) {2,}/g, ' ');
    const folded = matchable(text, context);
    if (!anyRow.test(folded)) return undefined;
    for (const { whole, meaning } of table) {
      const match = whole.exec(folded);
      const call = match && (await meaning(partsOf(match, text), context));
      if (call) return call;
    }
    return undefined;
  };
}
