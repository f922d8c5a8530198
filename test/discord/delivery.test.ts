import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { DeliveryError } from '../../src/chat/index.js';
import { fakeDiscord, skipAhead, startAdapter } from './jarvis.js';

const MINUTE = 60_000;
const notice = (text, extra = {}) => ({ kind: 'notice', text, language: 'en', ...extra });
const withButton = (text, key) => notice(text, { buttons: [{ id: `${key}.0`, label: 'Done' }] });
const originOf = ({ person, address }) => ({ kind: 'origin', user: person.id, address });
const failure = (sending) =>
  sending.then(
    () => expect.unreachable(),
    (error) => error,
  );

async function sending() {
  const discord = await fakeDiscord();
  const toPerson = (name) => ({ kind: 'person', user: discord.userId(name) });
  const toChannel = (name, user) => ({ kind: 'channel', channel: discord.world.channel(name).id, user });
  return { discord, toPerson, toChannel, ...(await startAdapter(discord)) };
}

test('a post whose answer is lost is not retried, and sending it again makes no copy', async () => {
  const { discord, adapter, toPerson } = await sending();
  const message = { key: 'k1', to: toPerson('ana'), reply: notice('hello') };
  discord.failNextPost('drop-answer');
  expect(await failure(adapter.send(message))).not.toBeInstanceOf(DeliveryError);
  const posted = await adapter.send(message);
  expect(discord.messages()).toMatchObject([{ id: posted.id }]);
});

test('a message is not mistaken for an earlier one that reads the same', async () => {
  const { adapter, toPerson } = await sending();
  const [to, since] = [toPerson('ana'), Date.now()];
  await adapter.send({ key: 'k1', to, reply: notice('hello') });
  await adapter.send({ key: 'k2', to, reply: withButton('hello', 'k2') });
  expect(await adapter.find({ key: 'k3', to, reply: notice('hello') }, since)).toBeUndefined();
  expect(await adapter.find({ key: 'k4', to, reply: withButton('hello', 'k4') }, since)).toBeUndefined();
});

test('once the nonce has lapsed, a post is found in the history, even in a busy channel', async () => {
  const { discord, adapter, toChannel } = await sending();
  const [to, since] = [toChannel('general'), Date.now()];
  for (let count = 0; count < 150; count++) await discord.say('ben', 'chatter');
  const messages = [
    { key: 'k1', to, reply: notice('hello *there*') },
    { key: 'k2', to, reply: withButton('pay rent', 'k2') },
  ];
  const posted = [await adapter.send(messages[0]), await adapter.send(messages[1])];
  skipAhead(10 * MINUTE);
  expect(await Promise.all(messages.map((message) => adapter.find(message, since)))).toEqual(posted);
  expect(await adapter.find({ key: 'k3', to, reply: notice('never sent') }, since)).toBeUndefined();
});

test("a command's first reply is found after its answer was lost", async () => {
  const { discord, adapter, turnOf } = await sending();
  const message = { key: 'k1', to: originOf(await turnOf(discord.command('ana', 'hi'))), reply: notice('hello') };
  expect(await adapter.find(message, Date.now())).toBeUndefined();
  discord.failNextPost('drop-answer');
  await failure(adapter.send(message));
  expect(await adapter.find(message, Date.now())).toMatchObject({ id: discord.messages()[0].id });
});

test('a rate limit is reported at once, and holds up no other channel', async () => {
  const { discord, adapter, toChannel } = await sending();
  const limited = toChannel('general');
  discord.intercept = ({ line }) => (line.includes(limited.channel) ? 'rate-limit' : undefined);
  const error = await failure(adapter.send({ key: 'k1', to: limited, reply: notice('one') }));
  expect(error).toBeInstanceOf(DeliveryError);
  expect(error.retryAfterMs).toBeGreaterThanOrEqual(1000);
  await adapter.send({ key: 'k2', to: toChannel('random'), reply: notice('two') });
  expect(discord.messages()).toMatchObject([{ text: 'two' }]);
});

test('a closed DM and a deleted channel are final, and a refused token is not', async () => {
  const { discord, adapter, toPerson, toChannel } = await sending();
  const refusal = (to) => failure(adapter.send({ key: 'k1', to, reply: notice('hello') }));
  discord.closeDms('ana');
  discord.world.channel('old').deleted = true;
  for (const error of [await refusal(toPerson('ana')), await refusal(toChannel('old'))]) {
    expect(error).toBeInstanceOf(DeliveryError);
    expect(error.retryAfterMs).toBeUndefined();
  }
  discord.world.token = 'another';
  expect((await refusal(toChannel('general'))).retryAfterMs).toBeGreaterThan(0);
});

test('no error carries the text or a token', async () => {
  const { discord, adapter, toPerson, turnOf } = await sending();
  const turn = await turnOf(discord.command('ana', 'hi'));
  const errors = [];
  const attempt = async (to) =>
    errors.push(await failure(adapter.send({ key: 'k1', to, reply: notice('oncologist') })));
  discord.closeDms('ana');
  await attempt(toPerson('ana'));
  for (const fault of ['server-error', 'rate-limit']) {
    discord.failNextPost(fault);
    await attempt(originOf(turn));
  }
  expect(inspect(errors, { depth: 9 })).not.toMatch(
    new RegExp(`oncologist|${turn.address.token}|${discord.options.token}`),
  );
});

test('once a command has expired, its reply goes to the DM', async () => {
  const { discord, adapter, turnOf } = await sending();
  const to = originOf(await turnOf(discord.command('ana', 'hi')));
  skipAhead(16 * MINUTE);
  await adapter.send({ key: 'k1', to, reply: notice('at last') });
  expect(discord.messages()).toMatchObject([{ where: 'dm', user: 'ana', text: 'at last' }]);
});

test('an old ephemeral card cannot be edited, until it is clicked', async () => {
  const { discord, adapter, turnOf } = await sending();
  const to = originOf(await turnOf(discord.command('ana', 'hi')));
  const posted = await adapter.send({ key: 'k1', to, reply: withButton('milk', 'k1') });
  skipAhead(60 * MINUTE);
  const closed = { key: 'k1', reply: notice('milk → Done') };
  expect(await failure(adapter.edit(posted, { ...closed, to }))).toBeInstanceOf(DeliveryError);
  await adapter.edit(posted, { ...closed, to: originOf(await turnOf(discord.press('ana', posted, /Done/))) });
  expect(discord.messages()).toMatchObject([{ where: 'ephemeral', text: 'milk → Done', buttons: [] }]);
});

test('a reply waits for the replica that is acknowledging its command', async () => {
  const { discord, host, turns } = await sending();
  const other = await startAdapter(discord);
  other.host.accept = async () => false;
  await discord.connected(2);
  const refused = new Promise((resolve) => {
    discord.intercept = ({ line }) => void (line.startsWith('GET webhooks/') && resolve());
  });
  let sent;
  host.accept = async (turn) => {
    sent = other.adapter.send({ key: 'k1', to: originOf(turn), reply: notice('hello') });
    await refused;
    return turns.push(turn) > 0;
  };
  await discord.command('ana', 'hi');
  await sent;
  expect(discord.messages()).toMatchObject([{ where: 'ephemeral', text: 'hello' }]);
});

test('an alert in a channel notifies its one recipient, whoever its text names', async () => {
  const { discord, adapter, toChannel } = await sending();
  const text = [`@everyone <@${discord.userId('ben')}> <@&1> `, { text: 'cy', user: discord.userId('cy') }];
  const message = {
    key: 'k1',
    to: toChannel('general', discord.userId('ana')),
    reply: notice(text, { kind: 'alert' }),
  };
  const posted = await adapter.send(message);
  expect(discord.now(posted).pings).toEqual(['ana']);
  await adapter.edit(posted, message);
  expect(discord.now(posted).pings).toEqual(['ana']);
});

test('a file goes with its message, in a DM and in answer to a command', async () => {
  const { discord, adapter, toPerson, turnOf } = await sending();
  const file = { name: 'jarvis-export.json', content: '{"title":"交房租"}' };
  for (const to of [toPerson('ana'), originOf(await turnOf(discord.command('ana', 'export')))])
    expect(
      discord.now(await adapter.send({ key: 'k1', to, reply: notice('Your data', { file }) })).files,
    ).toMatchObject([file]);
});

test('500 items with 2,000-character titles stay within every limit', async () => {
  const { discord, adapter, turnOf } = await sending();
  const title = '*_😀`'.repeat(400);
  const text = Array.from({ length: 500 }, (_, index) => [
    `${index}. ${index % 50 ? 'milk' : title} `,
    { text: 'Fri', time: 0 },
    '\n',
  ]).flat();
  const buttons = Array.from({ length: 500 }, (_, index) => ({ id: `k1.${index}`, label: title }));
  const to = originOf(await turnOf(discord.command('ana', 'list')));
  for (const [index, reply] of adapter.split({ kind: 'list', text, buttons, language: 'en' }).entries())
    await adapter.send({ key: `k1-${index}`, to, reply });
  const shown = discord
    .messages()
    .map((message) => message.text)
    .join('');
  expect(shown.match(/Fri/g)).toHaveLength(500);
  expect(shown.match(/😀/g)).toHaveLength(4000);
});

test('many choices become a menu, and Cancel stays a button', async () => {
  const { discord, adapter, toPerson, turnOf } = await sending();
  const buttons = [...Array.from({ length: 30 }, (_, index) => `item ${index}`), 'Cancel'].map((label, index) => ({
    id: `k1.${index}`,
    label,
  }));
  const reply = { kind: 'question', text: 'Which?', language: 'en', buttons, input: { id: 'k1.input', kind: 'text' } };
  const posted = await adapter.send({ key: 'k1', to: toPerson('ana'), reply });
  const rows = discord.world.messages.get(posted.id).components;
  expect(rows.map(({ components }) => components.map(({ label, options }) => label ?? options.length))).toEqual([
    [25],
    [5],
    ['Type an answer', 'Cancel'],
  ]);
  expect(await turnOf(discord.press('ana', posted, /item 27/))).toMatchObject({ press: 'k1.27' });
  expect(await turnOf(discord.fillIn('ana', posted, 'the last'))).toMatchObject({
    press: 'k1.input',
    text: 'the last',
  });
});

test('a private question that moves to the DM says how to answer it', async () => {
  const { discord, adapter, turnOf } = await sending();
  const to = originOf(await turnOf(discord.mention('ana', 'cancel my reminder')));
  for (const key of ['k1', 'k2'])
    await adapter.send({ key, to, reply: { ...withButton('Which?', key), kind: 'question', private: true } });
  expect(discord.messages().map(({ where }) => where)).toEqual(['dm', 'channel', 'dm']);
  expect(discord.messages()[0].text).toContain('reply to this message');
});
