import type { Chunk } from '../chunks.js';

type Block = { text: string; depth?: number };

const LONGEST_HEADING = 300;

/** Groups blocks into sections. A block with a `depth` is a heading, and one with nothing under it is kept as text. */
export function outline(blocks: Block[]): Chunk[] {
  const sections: (Chunk & { depth: number })[] = [{ text: '', depth: 0 }];
  let open: Required<Block>[] = [];
  for (const { text, depth } of blocks) {
    if (depth && text.trim() && text.length <= LONGEST_HEADING) {
      open = [...open.filter((heading) => heading.depth < depth), { text: text.replace(/\s+/g, ' ').trim(), depth }];
      sections.push({ text: '', depth, headings: open.map((heading) => heading.text) });
    } else {
      (sections.at(-1) as Chunk).text += text;
    }
  }
  return sections.map(({ text, depth, headings }, index) => {
    const hasChildren = (sections[index + 1]?.depth ?? 0) > depth;
    return { text: text.trim() || (hasChildren ? '' : (headings?.at(-1) ?? '')), headings };
  });
}
