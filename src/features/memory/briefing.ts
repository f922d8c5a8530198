/** What the model is told about the asker. */
import type { ToolContext } from '../../tools/context.js';
import { memoriesOf, mostRelevant } from './memory.js';
import type { Topic } from './topics.js';

const BUDGET_CHARACTERS = 2000;

/** A section with no `agent` is for all of them. */
const SECTIONS: { topic: Topic; heading: string; agent?: string }[] = [
  { topic: 'profile', heading: 'Profile' },
  { topic: 'habits', heading: 'Habits', agent: 'schedule_planner' },
  { topic: 'work', heading: 'Work', agent: 'executor' },
  { topic: 'interests', heading: 'Interests', agent: 'librarian' },
];

export async function briefing({ records, person, place }: ToolContext, agents: string[], text: string) {
  if (place.shared) return undefined;
  // Until an owner is picked the model stands in for every agent.
  const sections = SECTIONS.filter(({ agent }) => !agent || agents.length === 0 || agents.includes(agent));
  const known = (await memoriesOf(records, person.id)).filter((memory) =>
    sections.some(({ topic }) => topic === memory.topic),
  );
  const chosen = mostRelevant(known, text, BUDGET_CHARACTERS);
  if (chosen.length === 0) return undefined;
  const lines = sections.flatMap(({ topic, heading }) => {
    const facts = chosen.filter((memory) => memory.topic === topic);
    return facts.length > 0 ? [`${heading}:`, ...facts.map(({ content }) => `- ${content.replace(/\s+/g, ' ')}`)] : [];
  });
  return ['What this person has told you about themselves, newest first:', ...lines].join('\n');
}
