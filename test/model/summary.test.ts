import { expect, test } from 'vitest';
import { eraseHistory } from '../../src/continuity/history.js';
import { transact } from '../../src/store/transaction.js';
import { call } from '../support/fake-model.mjs';
import { lookUp, PASSAGES, withModel } from './setting.js';

const isSummary = ({ messages }) => messages[0].content.startsWith('Summarize');
/** A model whose summary is the marked words that it was given. */
const summarizing =
  (before = () => {}) =>
  async (body) => {
    if (!isSummary(body)) return 'I see.';
    await before();
    return `Gist: ${[...new Set(body.messages[1].content.match(/fact\d+|4417/g))].join(' ')}`;
  };
const summaryIn = (model) => [...model.prompt().matchAll(/<summary[^>]*>(.*?)<\/summary>/g)].map(([, text]) => text);

async function talk({ ask }, from, to, line = {}) {
  const results = [];
  for (let n = from; n <= to; n++) {
    const at = new Date(Date.UTC(2027, 2, 5, 0, n)).toISOString();
    results.push(await ask({ text: `do you know about fact${n}?`, at, ...line }));
  }
  return results;
}

test('nothing said in a long thread drops out of the prompt, and no reply waits for the summary', async () => {
  const chat = await withModel({ fake: { otherwise: summarizing() } });
  const results = await talk(chat, 1, 26);
  expect(new Set(chat.model.prompt().match(/fact\d+/g)).size).toBe(26);
  expect(summaryIn(chat.model)).toEqual([expect.stringMatching(/^Gist: fact1 .* fact16$/)]);
  expect(results.filter(({ model_calls }) => model_calls !== 1)).toEqual([]);
  expect(chat.model.requests.filter(isSummary)).toHaveLength(2);
});

test('a few long messages are summarized too', async () => {
  const { ask, model } = await withModel({ fake: { otherwise: summarizing() } });
  for (const n of [1, 2, 3, 4]) await ask(`fact${n} ${'很长的故事'.repeat(600)}`);
  expect(summaryIn(model)).toEqual(['Gist: fact1 fact2']);
});

test("what one person saw in a shared thread stays out of that thread's summary", async () => {
  const chat = await withModel({ fake: { otherwise: summarizing() }, tools: [lookUp(PASSAGES, { private: true })] });
  await chat.ask({ text: 'what is the code?', place: 'channel' }, call('look_up', { query: 'code' }), 'It is 4417.');
  await talk(chat, 1, 16, { place: 'channel', user: 'ben' });
  const summaries = chat.model.requests.filter(isSummary).map(({ messages }) => messages[1].content);
  expect(summaries.map((text) => [/4417/.test(text), /fact/.test(text)])).toEqual([
    [false, true],
    [true, false],
  ]);
  expect(summaryIn(chat.model)).toEqual([expect.not.stringContaining('4417')]);
});

test('what is erased while the model writes does not come back', async () => {
  const erase = () =>
    transact(chat.core.services.store, 'local', (records) =>
      eraseHistory(records, 'me', chat.core.services.clock(), (text) => text.includes('fact1?')),
    );
  const chat = await withModel({ fake: { otherwise: summarizing(erase) } });
  await talk(chat, 1, 17);
  expect(summaryIn(chat.model)).toEqual([expect.stringMatching(/^Gist: fact2 /)]);
  expect(chat.model.prompt()).not.toMatch(/fact1\b/);
});

test('a summary that fails loses no history', async () => {
  const chat = await withModel({ fake: { otherwise: (body) => (isSummary(body) ? { status: 401 } : 'I see.') } });
  await talk(chat, 1, 17);
  expect(chat.model.prompt(chat.model.requests.findLastIndex((body) => !isSummary(body)))).toContain('fact1?');
});

test('a thread of plain requests costs no summary', async () => {
  const { ask, model } = await withModel({ options: { rules: true } });
  for (let n = 1; n <= 18; n++) await ask(`remind me to stretch in ${n} hours`);
  expect(model.requests).toEqual([]);
});

test("a summary counts towards its speaker's daily tokens, and none is written past them", async () => {
  const costly = (body) => (isSummary(body) ? '总'.repeat(40_000) : 'I see.');
  const limits = { modelTokensPerDay: 70_000 };
  const { ask, model, core } = await withModel({ fake: { otherwise: costly }, options: { limits } });
  const story = '很长的故事'.repeat(700);
  for (const _ of [1, 2]) await ask(story);
  const [{ value }] = (await core.services.store.range('local', 'model-usage')).entries;
  expect(value.tokens).toBeGreaterThan(40_000);

  for (const _ of [1, 2, 3]) await ask(story);
  const asked = model.requests.length;
  await ask(story);
  const request = { system: 's', prompt: 'p', signal: new AbortController().signal };
  const complete = (user) => core.services.model.complete({ ...request, payer: { tenant: 'local', user } });
  await expect(complete('me')).rejects.toMatchObject({ kind: 'allowance' });
  expect([model.requests.length, await complete('ben')]).toEqual([asked, 'I see.']);
});

test('background requests go one at a time, and lose their reasoning', async () => {
  const { core, model } = await withModel();
  let [running, most] = [0, 0];
  model.always(async () => {
    most = Math.max(most, ++running);
    await new Promise((resume) => setTimeout(resume, 20));
    running--;
    return '<think>Hm.</think> Yes.';
  });
  const complete = () =>
    core.services.model.complete({ system: 's', prompt: 'p', signal: new AbortController().signal });
  expect([await Promise.all([complete(), complete(), complete()]), most]).toEqual([['Yes.', 'Yes.', 'Yes.'], 1]);
});
