import { asData, tagged } from '../../model/tags.js';
import { toIso } from '../../time/index.js';
import type { PlanRequest } from '../model-planner.js';
import { admitted } from './offer.js';

const LANGUAGE_NAMES = { en: 'English', zh: 'Simplified Chinese', 'zh-Hant': 'Traditional Chinese' };
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** What the model needs to know about this moment. It goes last in the prompt, because it changes every turn. */
export function situationOf(request: PlanRequest): string {
  const { now, timezone, language, place, mentions, attachments } = request.context;
  const files = attachments.map(({ name, error }) => (error ? `${name} (unreadable)` : name));
  const facts = [
    `Local time: ${localTime(now, timezone)} (${timezone ?? "UTC; the person's zone is not known"})`,
    language !== 'en' && `Language: ${LANGUAGE_NAMES[language]}`,
    place.shared ? 'Others can read your answer.' : 'Only this person can read your answer.',
    mentions.length > 0 && `Mentioned: ${JSON.stringify(mentions.map(({ name }) => `@${name}`))}`,
    files.length > 0 && `Files attached in this thread, newest last: ${JSON.stringify(files)}`,
    openQuestion(request),
  ];
  return asData(facts.filter(Boolean).join('\n'));
}

/** Summaries and briefings, most useful first. */
export const backgroundOf = ({ briefings, summaries }: PlanRequest): string[] => [
  ...briefings.map((briefing) => tagged('notes', briefing)),
  ...summaries.map((summary) => tagged('summary', summary, { of: 'earlier messages' })),
];

function openQuestion({ question, known }: PlanRequest): string | undefined {
  const tool = known.find(({ name }) => name === question?.target_action);
  if (!question || !tool) return undefined;
  const { question: asked, partial_args, missing_fields: missing } = question;
  return `Open question: ${JSON.stringify({ asked, tool: tool.name, known: admitted(tool, partial_args, known), missing })}`;
}

function localTime(now: number, timezone?: string): string {
  const [date = '', clock = ''] = toIso(now, timezone).split('T');
  return `${WEEKDAYS[new Date(date).getUTCDay()]} ${date} ${clock.slice(0, 5)}`;
}
