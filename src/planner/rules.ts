import type { ToolContext } from '../tools/context.js';
import type { Feature, Recognized } from '../tools/feature.js';

/** The first feature that is sure of the text, or else the first that has a guess. Broad grammars come last. */
export async function recognize(
  text: string,
  features: Feature[],
  context: ToolContext,
): Promise<Recognized | undefined> {
  let guess: Recognized | undefined;
  for (const feature of features.toSorted((a, b) => Number(a.broad ?? 0) - Number(b.broad ?? 0))) {
    const call = await feature.rules?.(text, context);
    if (call && !call.doubtful) return call;
    guess ??= call;
  }
  return guess;
}
