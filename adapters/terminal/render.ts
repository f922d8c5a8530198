import { type Reply, type Span, spans, withoutTicks } from '../../src/chat/index.js';

const RECEIPT = '✓ ';

/** A reply as plain text. Only a receipt can start a line with a tick. */
export function renderText({ kind, text }: Reply): string {
  const body = spans(text).map(wordsOf).join('');
  if (kind === 'prose') return withoutTicks(printable(body));
  return kind === 'receipt' ? RECEIPT + body : body;
}

function wordsOf(span: Span): string {
  if (typeof span === 'string') return span;
  return 'url' in span && span.url !== span.text ? `${span.text} (${span.url})` : span.text;
}

/** Control characters in someone's text must not drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '');
