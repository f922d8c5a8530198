import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { conversation } from '../support/conversation.js';
import { call, fakeModel } from '../support/fake-model.mjs';
import { STORES } from '../support/redis.mjs';
import { scratchDir } from '../support/scratch.mjs';
import { freshStorage } from '../support/storage.js';
import { exported } from './transfer.js';

const [ANA, BO] = [{ user: 'ana' }, { user: 'bo' }];
const CHANNEL = { place: 'channel', thread: 'lobby' };

function file(name, content) {
  const path = join(scratchDir(), name);
  writeFileSync(path, content);
  return path;
}

/** All that is Ana's own mentions a zebra, and all that is Bo's a walrus. */
async function twoPeople(options = {}) {
  const chat = await conversation({ options });
  await chat.say('remind me to feed the zebra tomorrow at 9am', ANA);
  await chat.say('remind me to feed the walrus tomorrow at 9am', BO);
  await chat.say('remind me to brush the zebra', { ...ANA, ...CHANNEL });
  await chat.say('remind me to wash the walrus', { ...BO, ...CHANNEL });
  await chat.say('save this', { ...ANA, files: [file('zebra.txt', 'The zebra sleeps at noon.')] });
  await chat.say('remember that my zebra is called Otto', ANA);
  await chat.say('add a todo: buy zebra food', ANA);
  await chat.say('hello', { ...ANA, thread: 'broken', snapshot: { version: 1, history: 'zebra' } });
  await chat.say('remind me to ride the zebra', ANA);
  return chat;
}

describe('export my data', () => {
  test("gives the asker their own data in private, and nobody else's", async () => {
    const chat = await twoPeople();
    const { replies } = await chat.say('Please export my data', { ...ANA, ...CHANNEL });
    expect(replies).toMatchObject([{ private: true, file: { name: 'jarvis-my-data.json' } }]);
    const { content } = replies[0].file;
    const { records, documents, conversations } = JSON.parse(content);
    expect(documents).toMatchObject([{ name: 'zebra.txt', text: 'The zebra sleeps at noon.' }]);
    expect(JSON.stringify(records.memories)).toContain('called Otto');
    expect(JSON.stringify(records)).toContain('feed the zebra');
    expect(conversations.flatMap((thread) => thread.open_questions)).toHaveLength(2);
    expect(conversations.flatMap((thread) => thread.files)).toEqual(['zebra.txt']);
    expect(content).not.toContain('walrus');
  });

  test('shortens what is too large to send, and says so', async () => {
    const chat = await conversation();
    const record = { value: { text: 'x'.repeat(9 * 2 ** 20) } };
    await chat.core.services.store.commit('local', [{ collection: 'person/me/large', id: 'a', record }]);
    const { replies, text } = await chat.say('export my data');
    expect(JSON.parse(replies[0].file.content).records.large[0].value.text).toHaveLength(2 * 2 ** 20);
    expect(text).toContain('cut short');
  });
});

describe('erase my data', () => {
  test.each(STORES)("leaves nothing of theirs in %s, and all of everyone else's", async (kind) => {
    const chat = await twoPeople((await freshStorage(kind)).options);
    const { store } = chat.core.services;
    const traces = /zebra|VGhlIHplYnJh|person\/ana\//i;
    const asked = await chat.say('erase my data', ANA);
    expect(await exported(store)).toMatch(traces);

    const done = await chat.press(asked, /Erase/, ANA);
    expect(done).toMatchObject({ actions: [{ tool: 'erase_my_data', ok: true }], clarification: null });
    expect(done.replies).toMatchObject([{ buttons: [] }]);
    await chat.until('2027-03-04T12:00:00-05:00');
    expect((await exported(store)).split('\n').filter((line) => traces.test(line))).toEqual([]);

    expect((await chat.say('5pm', { ...BO, ...CHANNEL })).actions).toMatchObject([
      { args: { title: 'wash the walrus' } },
    ]);
    const { delivered } = await chat.until('2027-03-05T10:00:00-05:00');
    expect(delivered.map(({ user }) => user)).toEqual(['bo', 'bo']);
  });

  test('asks in private, and only the asker can agree', async () => {
    const chat = await conversation();
    const asked = await chat.say('delete all my data', { ...ANA, ...CHANNEL });
    expect(asked).toMatchObject({ actions: [], replies: [{ private: true }] });
    expect((await chat.press(asked, /Erase/, { ...BO, ...CHANNEL })).actions).toEqual([]);
    expect((await chat.say('yes', { ...BO, ...CHANNEL })).actions).toEqual([]);
    expect((await chat.say('yes', { ...ANA, ...CHANNEL })).actions).toMatchObject([{ ok: true }]);
  });

  test.each(['no', 'never mind', 'ok', 'erase my data', 'hello, then yes'])('%j erases nothing', async (said) => {
    const chat = await conversation();
    await chat.say('remind me to stretch at 5pm');
    await chat.say('erase my data');
    for (const text of said.split(', then ')) await chat.say(text);
    expect((await chat.until('2027-03-04T17:00:00-05:00')).delivered).toHaveLength(1);
  });

  test("leaves the team's tasks and documents, and takes private ones out of the search", async () => {
    const chat = await twoPeople();
    await chat.say('create a task: paint the fence', { ...ANA, ...CHANNEL });
    await chat.say('save this', { ...ANA, ...CHANNEL, files: [file('gate.txt', 'The gate code is 4417.')] });
    expect((await chat.say('search for sleeps', ANA)).text).toContain('at noon');
    await chat.press(await chat.say('erase my data', ANA), /Erase/, ANA);
    expect((await chat.say('search for sleeps', ANA)).text).not.toContain('at noon');
    expect((await chat.say('search for gate code', BO)).text).toContain('4417');
    expect((await chat.say('list tasks', BO)).text).toContain('paint the fence');
    expect((await exported(chat.core.services.store)).match(/"collection":"tasks.*/)[0]).not.toContain('"ana"');
  });

  test('keeps a file that somebody else sent too', async () => {
    const chat = await conversation();
    for (const who of [ANA, BO]) await chat.say('hello', { ...who, files: [file('plan.txt', 'The plan.')] });
    await chat.press(await chat.say('erase my data', ANA), /Erase/, ANA);
    expect(await chat.core.services.store.collections('local', 'blob/')).toHaveLength(1);
  });

  test('reaches a file that its thread no longer lists', async () => {
    const chat = await conversation();
    for (let count = 0; count < 25; count++)
      await chat.say('hello', { ...ANA, files: [file('scan.png', `page ${count}`)] });
    const { store } = chat.core.services;
    expect(await store.collections('local', 'blob/')).toHaveLength(25);
    await chat.press(await chat.say('erase my data', ANA), /Erase/, ANA);
    expect(await store.collections('local', 'blob/')).toEqual([]);
  });

  test("takes their public receipts out of the store, and the team's task can still be taken", async () => {
    const chat = await conversation();
    const added = await chat.say('task: paint the fence for me', { ...ANA, ...CHANNEL });
    await chat.press(await chat.say('erase my data', ANA), /Erase/, ANA);
    expect(await exported(chat.core.services.store)).not.toMatch(/"collection":"cards".*fence/);
    expect((await chat.press(added, /Done/, { ...BO, ...CHANNEL })).text).toMatch(/has expired/);
    expect((await chat.say('take #1', { ...BO, ...CHANNEL })).text).toMatch(/paint the fence · bo/);
  });

  test('works in Chinese', async () => {
    const chat = await conversation();
    expect((await chat.say('请删除我的所有数据')).text).toContain('无法撤销');
    expect((await chat.say('确认')).text).toContain('已删除');
    expect((await chat.say('匯出我的資料')).replies).toMatchObject([{ text: /資料/, file: {} }]);
  });

  test('is not set off by a request that only mentions data', async () => {
    const chat = await conversation();
    for (const text of ['delete my data backup reminder', 'remind me to erase my data at 5pm'])
      expect((await chat.say(text)).clarification?.target_action).not.toBe('erase_my_data');
  });

  test('is out of the reach of the model', async () => {
    const model = await fakeModel();
    onTestFinished(model.close);
    const chat = await conversation({ options: { model: model.options } });
    model.will(call('erase_my_data', { confirmed: true }));
    expect(await chat.say('could we start afresh, you and I')).toMatchObject({ actions: [], clarification: null });
    expect(JSON.stringify(model.requests[0].tools)).not.toContain('my_data');
  });
});
