import { once } from 'node:events';
import { createServer } from 'node:http';
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ModelClient } from '../../src/model/client.js';
import { NO_METRICS } from '../../src/services.js';

const chunk = (content, finish_reason) =>
  `data: ${JSON.stringify({ choices: [{ delta: { content }, finish_reason }] })}\n\n`;
const HELLO = `${chunk('Hello.', 'stop')}data: [DONE]\n\n`;

async function provider(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, key: request.headers.authorization, socket: request.socket, response });
    request.resume().on('end', () => respond(response, request));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const services = { log: pino({ enabled: false }), metrics: NO_METRICS };
  const client = new ModelClient({ model: 'm', baseUrl: `${origin}/v1/`, apiKey: 'sk-1\n' }, services);
  const ask = () => client.ask({ messages: [] }, { signal: new AbortController().signal });
  return { origin, requests, ask };
}

test('an answer does not wait for the end of its body, and its connection serves the next', async () => {
  const { ask, requests } = await provider((response) => response.write(HELLO));
  await vi.waitFor(async () => {
    expect((await ask()).content).toBe('Hello.');
    requests.at(-1).response.end();
    expect(new Set(requests.map(({ socket }) => socket)).size).toBeLessThan(requests.length);
  }, 5000);
});

test.each([
  ['a body that never ends', HELLO],
  ['a model that never stops', chunk('la '.repeat(20_000))],
])('%s is hung up on', async (_, written) => {
  const { ask, requests } = await provider((response) => response.write(written));
  await ask();
  await expect.poll(() => requests[0].socket.destroyed, { timeout: 5000 }).toBe(true);
});

test('a redirect is followed, and the key goes only to its own server', async () => {
  const other = await provider((response) => response.end(HELLO));
  const { ask, requests } = await provider((response, { url }) =>
    response.writeHead(308, { location: url === '/moved' ? `${other.origin}/chat` : '/moved' }).end(),
  );
  expect((await ask()).content).toBe('Hello.');
  expect([...requests, ...other.requests].map(({ url, key }) => [url, key])).toEqual([
    ['/v1/chat/completions', 'Bearer sk-1'],
    ['/moved', 'Bearer sk-1'],
    ['/chat', 'Bearer none'],
  ]);
});

test.each([
  ['to a sign-in page', 302],
  ['in a circle', 307],
])('a redirect %s means a wrong address', async (_, status) => {
  const { ask } = await provider((response) => response.writeHead(status, { location: '/login' }).end());
  await expect(ask()).rejects.toMatchObject({ kind: 'address' });
});
