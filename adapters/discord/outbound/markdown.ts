/** A model's Markdown in Discord's dialect, which has no tables, images, rules or HTML. */
import type { MarkedToken, Token, Tokens } from 'marked';
import { codeBlock, converted, decoded, grid } from '../../markdown.js';
import { escapeText, link } from './escape.js';

/** A wider grid wraps on a phone. */
const MAX_GRID_WIDTH = 60;

export const toDiscordMarkdown = (markdown: string): string =>
  converted(markdown, (tokens) => blocks(tokens, '\n\n'), escapeText);

const blocks = (tokens: Token[], separator: string): string => tokens.map(convert).filter(Boolean).join(separator);
const inline = (tokens: Token[]): string => tokens.map(convert).join('');

function convert(given: Token): string {
  const token = given as MarkedToken;
  switch (token.type) {
    case 'space':
    case 'def':
    case 'checkbox':
      return '';
    case 'paragraph':
      return inline(token.tokens);
    case 'heading':
      return token.depth <= 3 ? `${'#'.repeat(token.depth)} ${inline(token.tokens)}` : `**${inline(token.tokens)}**`;
    case 'code':
      return token.text.trim() ? codeBlock(token.text, /^[\w+#-]*/.exec(token.lang ?? '')?.[0]) : '';
    case 'blockquote':
      return blocks(token.tokens, '\n').replace(/^(?:> )?/gm, '> ');
    case 'list':
      return token.items
        .map((item, index) => listItem(item, token.ordered ? `${Number(token.start) + index}.` : '-'))
        .join('\n');
    case 'table':
      return table(token);
    case 'hr':
      return '───';
    case 'strong':
      return `**${inline(token.tokens)}**`;
    case 'em':
      return `*${inline(token.tokens)}*`;
    case 'del':
      return `~~${inline(token.tokens)}~~`;
    case 'codespan':
      return token.text.includes('`') ? `\`\` ${token.text.replace(/`(?=`)/g, '`\u200b')} \`\`` : `\`${token.text}\``;
    case 'link':
      return link(token.text === token.href ? '' : inline(token.tokens), token.href) || escapeText(token.text);
    case 'image':
      return link(escapeText(token.text), token.href);
    case 'br':
      return '\n';
    case 'html':
      return escapeText(token.text.trimEnd().replace(/<br ?\/?>/gi, '\n'));
    case 'text':
      return token.tokens ? inline(token.tokens) : escapeText(decoded(token.text));
    default:
      return escapeText(token.text);
  }
}

function listItem({ tokens, task, checked }: Tokens.ListItem, marker: string): string {
  const box = task ? (checked ? '☒ ' : '☐ ') : '';
  // Indenting a code block would indent its code.
  const indented = blocks(tokens, '\n').replace(/```[\s\S]*?```|\n(?!```)/g, (match) =>
    match === '\n' ? '\n  ' : match,
  );
  return `${marker} ${box}${indented}`;
}

const wordsOf = (tokens: Token[]): string =>
  (tokens as MarkedToken[])
    .map((token) =>
      'tokens' in token && token.tokens ? wordsOf(token.tokens) : 'text' in token ? decoded(token.text) : '',
    )
    .join('');

/** A grid if it is narrow, and otherwise a line for each row. Links work only in the second. */
function table({ header, rows, align, raw }: Tokens.Table): string {
  const cells = [header, ...rows].map((row) => row.map(({ tokens }) => wordsOf(tokens)));
  const lined = grid(cells, align, /https?:/.test(raw) ? 0 : MAX_GRID_WIDTH);
  if (lined) return codeBlock(lined);
  const labels = cells[0]?.map((title) => (title ? `**${escapeText(title)}:** ` : '')) ?? [];
  return rows
    .map((row) => `- ${row.map(({ tokens }, column) => labels[column] + inline(tokens)).join(' · ')}`)
    .join('\n');
}
