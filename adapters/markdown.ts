/** What every platform without HTML or tables needs to show a model's Markdown. */
import { Lexer, type Token, type Tokens } from 'marked';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };
const WIDE = /[\p{Script=Han}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
const GAP = '  ';

/** Markdown that is nested too deep for the stack is shown as it was written, by `literal`. */
export function converted(
  markdown: string,
  convert: (tokens: Token[]) => string,
  literal: (text: string) => string,
): string {
  try {
    return convert(Lexer.lex(markdown));
  } catch {
    return literal(markdown);
  }
}

/** A zero-width space keeps backticks in the code from closing the block. */
export const codeBlock = (code: string, language = ''): string =>
  `\`\`\`${language}\n${code.replace(/`(?=``)/g, '`\u200b')}\n\`\`\``;

export const decoded = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name) => ENTITIES[name] ?? '');

const widthOf = (text = ''): number => [...text].length + (text.match(WIDE)?.length ?? 0);

/** A table lined up for a fixed-width font, or nothing if its rows would be wider than `columns`. */
export function grid(cells: string[][], align: Tokens.Table['align'], columns: number): string | undefined {
  const [titles = [], ...rows] = cells;
  const widths = titles.map((_, column) => Math.max(1, ...cells.map((row) => widthOf(row[column]))));
  if (rows.length > 0 && widths.reduce((sum, width) => sum + width + GAP.length, 0) > columns) return undefined;
  const pad = (text: string, column: number) => {
    const room = ' '.repeat((widths[column] ?? 0) - widthOf(text));
    return align[column] === 'right' ? room + text : text + room;
  };
  const rule = widths.map((width) => '-'.repeat(width));
  return [titles, rule, ...rows].map((row) => row.map(pad).join(GAP).trimEnd()).join('\n');
}
