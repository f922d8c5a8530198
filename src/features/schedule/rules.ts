/** From a message to a call, with no model. The grammars say what fits; the readers say whether it makes sense. */
import { fold } from '../../language/fold.js';
import type { ToolContext } from '../../tools/context.js';
import type { Recognized } from '../../tools/feature.js';
import type { Awaitable } from '../../tools/tool.js';
import { type Parts, partsOf } from '../patterns.js';
import * as en from './grammar/en.js';
import { bare } from './grammar/manner.js';
import type { Intent } from './grammar/rule.js';
import * as zh from './grammar/zh.js';
import { adding } from './requests/adding.js';
import { changing } from './requests/changing.js';
import { readList } from './requests/listing.js';
import { preferring } from './requests/preferring.js';

/** Nothing lets the next rule try. `'none'` means that the message only resembles a request. */
type Reader = (parts: Parts, context: ToolContext, text: string) => Awaitable<Recognized | 'none' | undefined>;

const BOTH_LANGUAGES = [...en.RULES, ...zh.RULES];

const READERS: Record<Intent, Reader> = { ...adding, ...changing, ...preferring, list: readList };

export async function scheduleRules(text: string, context: ToolContext): Promise<Recognized | undefined> {
  const request = bare(text);
  const folded = fold(request);
  const rules = /\p{Script=Han}/u.test(folded) ? BOTH_LANGUAGES : en.RULES;
  for (const { intent, regex, doubtful } of rules) {
    const match = regex.exec(folded);
    const call = match && (await READERS[intent](partsOf(match, request), context, text));
    if (call === 'none') return undefined;
    if (call) return doubtful ? { ...call, doubtful: true } : call;
  }
  return undefined;
}
