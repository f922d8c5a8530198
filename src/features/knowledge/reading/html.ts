import { compile, type FormatCallback } from 'html-to-text';
import type { Chunk } from '../chunks.js';
import { outline } from './outline.js';

/** Noncharacters, which no page has a use for, carry the headings through the conversion. */
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];
const HEADING = new RegExp(`${OPEN}(\\d)([^${OPEN}${CLOSE}]*)${CLOSE}`);

const heading: FormatCallback = (element, walk, builder) => {
  builder.openBlock({ leadingLineBreaks: 2 });
  walk(element.children, builder);
  builder.closeBlock({
    trailingLineBreaks: 2,
    blockTransform: (text) => `${OPEN}${element.name?.slice(1)}${text}${CLOSE}`,
  });
};

/** A row stays on one line, whatever blocks its cells hold. */
const row: FormatCallback = (element, walk, builder) => {
  builder.openBlock({ leadingLineBreaks: 1 });
  for (const [index, cell] of element.children.filter(({ type }) => type === 'tag').entries()) {
    if (index > 0) builder.addInline(' | ');
    walk(cell.children, builder);
  }
  builder.closeBlock({ trailingLineBreaks: 1, blockTransform: (text) => text.replace(/\s+/g, ' ') });
};

const toText = compile({
  wordwrap: false,
  limits: { maxInputLength: Number.MAX_SAFE_INTEGER },
  formatters: { marked: heading, row },
  selectors: [
    ...[1, 2, 3, 4, 5, 6].map((depth) => ({ selector: `h${depth}`, format: 'marked' })),
    ...['img', 'nav', 'svg', 'template'].map((selector) => ({ selector, format: 'skip' })),
    { selector: 'tr', format: 'row' },
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true, linkBrackets: ['(', ')'] } },
  ],
});

export function readHtml(html: string): Chunk[] {
  const parts = toText(html).split(HEADING);
  return outline(
    parts.flatMap((text, index) => {
      if (index % 3 === 1) return [];
      return { text, depth: index % 3 === 2 ? Number(parts[index - 1]) : undefined };
    }),
  );
}
