/** Getting from the words around a request to its title and its time. */
import { splitTime } from '../../../time/index.js';
import { unquoted } from '../../loose.js';
import { fits, pattern, whole, without } from '../../patterns.js';
import { END_MARKS } from './manner.js';

const START_MARKS = pattern('^(?:[ ,;:!]|[.—-](?![\\w-])){1,9}');

const LEAD_IN = pattern(
  '^(?:(?:for me|please|again|later|soon|saying|called|titled) )?(?:(?:to|that|about|of|for)(?: |$)|关于|标题[为是]|内容[为是]|说(?=[我要])|的(?!士))?' +
    '(?:(?:that )?i (?:have|need) to |记得|我?需?要(?=[^求点素])|我的)?',
);
const DANGLING = pattern('(?: (?:and|instead)|(?<=.)的事情?)$');
/** Words that stand where a title would, and name nothing. */
const NO_TITLE = whole(
  '(?:do )?(?:it|this|that|something|some ?thing|stuff|a thing)(?: later)?|later|me|myself|again|instead|please|an?|new',
  '它|这个?|那个?|这件事|一下|事情?|一些东西|某事',
);

export function tidyTitle(words: string): string | undefined {
  const tidy = without(words, START_MARKS, LEAD_IN, START_MARKS, END_MARKS, DANGLING, END_MARKS);
  // 《》 are part of a book's or a film's name.
  const title = tidy.startsWith('《') ? tidy : unquoted(tidy);
  return title && !fits(NO_TITLE, title) ? title : undefined;
}

const QUOTATION = /^(?<before>[^"“「]*)(?<quoted>"[^"]+"|“[^”]+”|「[^」]+」)(?<after>[^"“「]*)$/;

export function splitTitle(words: string): { title?: string; phrase?: string } {
  // A title in quotes is taken as it is, whatever times it mentions.
  const { before, quoted, after } = QUOTATION.exec(words)?.groups ?? {};
  const outside = quoted ? splitTime(`${before} ${after}`.trim()) : undefined;
  if (quoted && outside && !tidyTitle(outside.rest)) return { title: tidyTitle(quoted), phrase: outside.phrase };
  const { rest, phrase } = splitTime(without(words, START_MARKS));
  return { title: tidyTitle(rest), phrase };
}

/** The time phrase, if that is all that the words are. */
export function onlyTime(words: string): string | undefined {
  const { title, phrase } = splitTitle(words);
  return title ? undefined : phrase;
}
