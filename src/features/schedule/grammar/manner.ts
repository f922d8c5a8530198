/** How something is said, apart from what it asks: courtesy, hesitation, a question mark. */
import { fits, pattern, without } from '../../patterns.js';
import * as en from './en-words.js';
import * as zh from './zh.js';

export const END_MARKS = pattern('[ .,;:!?~]{1,9}$');
const BEFORE = pattern(`^(?:${en.COURTESY_BEFORE}|${zh.COURTESY_BEFORE}){1,2}`);
const AFTER = pattern(`(?:${en.COURTESY_AFTER}|${zh.COURTESY_AFTER})$`);

/** A message without its "could you" and "please". */
export const bare = (text: string): string => without(text, BEFORE, END_MARKS, AFTER, END_MARKS);

export const SECOND_THOUGHT =
  '(?:(?:no|nope|wait|sorry|oops|actually|hmm|oh|不对|不是?(?=,)|等等|抱歉|哦|还是)[ ,.!]{0,3}){1,4}';
const HESITATION = pattern(`^${SECOND_THOUGHT}(?<![a-z])`);

/** A message without its "no, wait" either. */
export const plainly = (text: string) => bare(without(text, HESITATION));

const QUESTION = pattern('[?吗呢]$|^(?:what|when|where|who|why|how|which|is|are|do you|can you|tell me)\\b|什么|怎么');
export const isQuestion = (text: string): boolean => fits(QUESTION, text);
