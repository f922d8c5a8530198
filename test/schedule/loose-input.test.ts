import { expect, test } from 'vitest';
import { withModel } from '../model/setting.js';
import { conversation } from '../support/conversation.js';
import { call } from '../support/fake-model.mjs';

test('what a model says beside a time is not dropped, and a day stays a day', async () => {
  const { ask } = await withModel({ tools: [] });
  for (const [tool, given, args] of [
    ['create_todo', { due_date: '2027-03-05T00:00:00Z' }, { todo_date: '2027-03-05' }],
    [
      'create_reminder',
      { time: 'tomorrow 9am', timezone: 'Europe/London' },
      { reminder_at: '2027-03-05T04:00:00-05:00' },
    ],
    [
      'create_reminder',
      { time: 'tomorrow 9am PT', tz: 'America/Los_Angeles' },
      { reminder_at: '2027-03-05T12:00:00-05:00' },
    ],
    ['create_reminder', { in_minutes: 20 }, { reminder_at: '2027-03-04T10:20:00-05:00' }],
  ])
    expect((await ask('this too', call(tool, { title: 'chairs', ...given }))).actions).toMatchObject([{ tool, args }]);
});

test('talk that mentions a time does not answer "when?", and an answer may follow its reason', async () => {
  const chat = await conversation();
  for (const words of [
    'the shop closes at 6pm',
    "it's already 5pm here",
    'move standup to 11am',
    '早上好',
    '他五点就走',
  ]) {
    await chat.say('remind me to order chairs', { thread: words });
    expect((await chat.say(words, { thread: words })).actions, words).toEqual([]);
  }
  await chat.say('remind me to order chairs');
  await chat.say('search next Tuesday');
  const { actions } = await chat.say('the van comes at 3, so 2:30');
  expect(actions).toMatchObject([{ args: { reminder_at: '2027-03-09T14:30:00-05:00' } }]);
});

test('a remark answers "when?" only if it is about the thing itself', async () => {
  const chat = await conversation();
  await chat.say('remind me to order chairs');
  expect((await chat.say('the deploy is set for 4pm')).actions).toEqual([]);
  await chat.say('remind me about the deploy');
  expect((await chat.say('the deploy is set for 4pm')).text).toContain('the deploy, Thu 4 Mar at 16:00');
});

test("a model's duration waits for the start that it counts from", async () => {
  const { ask, say } = await withModel({ tools: [] });
  await ask('block some time', call('create_schedule_task', { title: 'physio', date: 'Friday', duration_minutes: 45 }));
  expect((await say('2pm')).text).toContain('physio, Fri 5 Mar at 14:00–14:45');
});

test('a zone may follow the day', async () => {
  const { actions } = await (await conversation()).say('remind me to dial in at 5pm tomorrow London time');
  expect(actions).toMatchObject([{ args: { title: 'dial in', reminder_at: '2027-03-05T12:00:00-05:00' } }]);
});

test('a to-do with no title is asked about, and the answer may bring a clock time', async () => {
  const chat = await conversation();
  expect(await chat.say('添加待办')).toMatchObject({ actions: [], clarification: { missing_fields: ['title'] } });
  await chat.say('add a todo for Saturday');
  expect((await chat.say('wash the car at 3pm')).actions).toMatchObject([
    { tool: 'create_schedule_task', args: { title: 'wash the car', due_at: '2027-03-06T15:00:00-05:00' } },
  ]);
});

test("a model's own names for what selects and what changes are not dropped", async () => {
  const { ask } = await withModel({ tools: [] });
  await ask('one', call('create_todo', { title: 'order chairs', date: 'Saturday' }));
  expect((await ask('no more dentist', call('cancel_item', { match: 'dentist' }))).actions).toMatchObject([
    { ok: false },
  ]);
  const range = { start_date: '2027-03-04', end_date: '2027-03-05' };
  expect((await ask('what is on?', call('list_schedule', range))).text).toMatch(/nothing/);
  const renamed = await ask('other words', call('update_item', { match: 'chairs', changes: { title: 'order desks' } }));
  expect(renamed.text).toMatch(/Updated: order desks/);
  const done = await ask('finished', call('update_item', { title: 'desks', status: 'done' }));
  expect(done.actions).toMatchObject([{ tool: 'complete_item', ok: true }]);
});
