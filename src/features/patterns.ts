/** How requests are read: patterns over folded text, whose named groups come back in the person's own words. */
import { fold } from '../language/fold.js';

/** A pattern's named groups, in the person's own spelling. */
export type Parts = Record<string, string | undefined>;

export const pattern = (source: string): RegExp => new RegExp(source, 'dsu');
export const whole = (...alternatives: string[]): RegExp => pattern(`^(?:${alternatives.join('|')})$`);

/** `match` must come from a pattern with the `d` flag, run on a folded form of `text`. */
export const partsOf = (match: RegExpExecArray, text: string): Parts =>
  Object.fromEntries(
    Object.entries(match.indices?.groups ?? {}).map(([name, range]) => [name, range && text.slice(...range).trim()]),
  );

/** The parts of the first pattern that fits. */
export function partsIn(text: string, ...patterns: RegExp[]): Parts | undefined {
  const folded = fold(text);
  for (const regex of patterns) {
    const match = regex.exec(folded);
    if (match) return partsOf(match, text);
  }
  return undefined;
}

export const fits = (regex: RegExp, text: string): boolean => regex.test(fold(text));

/** The text with the first match of each pattern taken out, in turn. */
export function without(text: string, ...patterns: RegExp[]): string {
  return patterns.reduce((rest, regex) => {
    const found = regex.exec(fold(rest));
    return found ? (rest.slice(0, found.index) + rest.slice(found.index + found[0].length)).trim() : rest;
  }, text.trim());
}
