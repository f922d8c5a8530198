/** Reading the markup in what people send. */
import type { Turn } from '../../../src/chat/index.js';
import { isPerson } from '../route.js';

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

const unescaped = (text: string): string => text.replace(/&(?:lt|gt|amp);/g, (entity) => ENTITIES[entity] ?? entity);

interface Decoded {
  text: string;
  /** Each is named by their id, in the text too, until `enrich` has looked them up. */
  mentions: Turn['mentions'];
  mentionsBot: boolean;
}

export function decode(encoded: string, botUser: string): Decoded {
  const people = new Set<string>();
  const withoutBot = encoded.replace(new RegExp(`<@${botUser}(?:\\|[^<>]*)?>[,:，：]? ?`, 'g'), '');
  const text = withoutBot.replace(/<([^<>|]+)(?:\|([^<>]*))?>/g, (_, target: string, label = '') => {
    const [sigil, id] = [target[0], target.slice(1)];
    if (sigil === '@' && isPerson(id)) people.add(id);
    if (sigil === '@') return target;
    if (sigil === '#') return `#${label || id}`;
    if (sigil === '!') return label || `@${id}`;
    // Slack links a typed "example.com" by itself, and keeps what was typed as the label.
    return !label || target.endsWith(label) ? label || target : `${label} (${target})`;
  });
  return {
    text: unescaped(text).trim(),
    mentions: people.size > 0 ? [...people].map((id) => ({ id, name: id })) : undefined,
    mentionsBot: withoutBot !== encoded,
  };
}
