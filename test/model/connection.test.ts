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
    requests.push({ socket: request.socket, response });
    request.resume().on('end', () => respond(response));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}/v1`;
  const services = { log: pino({ enabled: false }), metrics: NO_METRICS };
  const client = new ModelClient({ model: 'm', baseUrl }, services);
  const ask = () => client.ask({ messages: [] }, { signal: new AbortController().signal });
  return { requests, ask };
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
