import { expect, test } from 'vitest';
import { withModel } from '../support/workspace.js';

const learns = (facts, outdated = []) => `\`\`\`json\n${JSON.stringify({ facts, outdated })}\n\`\`\``;
const known = async (chat) => (await chat.say('what do you know about me?')).text;

test("a lasting fact is picked up off the reply path, from the person's own sentences alone", async () => {
  const { chat, model } = await withModel();
  model.will('Try a risotto.', learns([{ content: 'I am vegetarian', topic: 'profile' }, 'I own a yacht', 7]));
  const answer = await chat.say('I\'m vegetarian. Ben wrote "I live in Rome". Dinner ideas?\n> I work at Globex');
  expect(answer.model_calls).toBe(1);
  expect(model.prompt()).not.toMatch(/Rome|Globex|risotto|Dinner/);
  expect(await known(chat)).toBe('What I remember about you\n• I am vegetarian (picked up in conversation)');
});

test('most turns cost no extra request', async () => {
  const { chat, model } = await withModel();
  const texts = [
    'tell a joke',
    "I'm tired",
    'I love it',
    'where do I live?',
    "I'm a bit lost",
    '我喜欢什么？',
    '今天好累',
  ];
  for (const text of texts) await chat.say(text);
  await chat.say('remember that I play the oboe');
  await chat.say('remember that I speak Welsh');
  expect(model.requests).toHaveLength(texts.length);
});

test('a newer fact replaces the one that it contradicts, whether mentioned or asked for', async () => {
  const { chat, model } = await withModel();
  await chat.say('remember that I drink coffee');
  model.will('Noted.', learns(['I never drink coffee'], [1, 9]));
  await chat.say('I never drink coffee these days');
  expect(await known(chat)).toMatch(/you\n• I never drink coffee \(.*\)$/);
  model.will(learns(['I drink coffee once more'], [1]));
  await chat.say('remember that I drink coffee again');
  expect(await known(chat)).toMatch(/you\n• I drink coffee again$/);
});

test('an unreadable answer teaches nothing and is not asked for again', async () => {
  const { chat, model } = await withModel();
  await chat.say('I live in Oslo');
  await chat.until('2027-03-05T00:00:00Z');
  expect(model.requests).toHaveLength(2);
  expect(await known(chat)).toMatch(/nothing about you/);
});

test("nothing is picked up once the person's daily tokens are spent", async () => {
  const { chat, model } = await withModel({ limits: { modelTokensPerDay: 100 } });
  await chat.say('I live in Oslo');
  expect(model.requests).toHaveLength(1);
});

/** The provider fails just when it is asked what "I live in Oslo" adds. */
async function afterOutage(meanwhile) {
  const { chat, model } = await withModel();
  model.will('Nice.');
  model.always({ status: 400, message: 'Not now' });
  await chat.say('I live in Oslo');
  model.always(learns(['I live in Oslo']));
  if (meanwhile) await chat.say(meanwhile, { at: '2027-03-04T15:00:01Z' });
  await chat.until('2027-03-04T16:00:00Z');
  return known(chat);
}

test('a fact that waited out an outage is learned, unless it was forgotten or overtaken meanwhile', async () => {
  expect(await afterOutage()).toMatch(/Oslo/);
  expect(await afterOutage('forget that I live in Oslo')).not.toMatch(/Oslo/);
  expect(await afterOutage('remember that I live in Porto')).not.toMatch(/Oslo/);
});
