/** The HTTP request itself. Node's own client needs no loading, and costs a fraction of `fetch` with its web streams. */
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Endpoint } from '../options.js';
import { SECOND } from '../time/units.js';
import { ModelFailure } from './failure.js';

const CONNECT_MS = 10 * SECOND;
/** The redirects that keep a request's body. */
const REDIRECTS = [307, 308];
const MOST_REDIRECTS = 5;

/** Resolves once the headers are in, whatever the status. */
export async function postChat({ baseUrl, apiKey }: Endpoint, body: string, signal: AbortSignal) {
  let url = addressOf(`${baseUrl.replace(/\/+$/, '')}/chat/completions`);
  const home = url.origin;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await post(url, url.origin === home ? apiKey : undefined, body, signal);
    const { statusCode = 0, headers } = response;
    if (!REDIRECTS.includes(statusCode) || !headers.location) return response;
    response.destroy();
    url = addressOf(headers.location, url.href);
  }
  throw new ModelFailure('address');
}

function addressOf(given: string, base?: string): URL {
  const url = URL.parse(given, base);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') throw new ModelFailure('address');
  return url;
}

function post(url: URL, apiKey: string | undefined, body: string, signal: AbortSignal): Promise<IncomingMessage> {
  const headers = {
    authorization: `Bearer ${apiKey?.trim() || 'none'}`,
    'content-type': 'application/json',
    accept: 'application/json',
    'accept-encoding': 'identity',
    'user-agent': 'jarvis',
  };
  return new Promise((resolve, reject) => {
    const client = url.protocol === 'https:' ? https : http;
    const request = client.request(url, { method: 'POST', headers, signal, timeout: CONNECT_MS }, resolve);
    request.on('timeout', () => request.socket?.connecting && request.destroy());
    request.on('error', () => reject(new ModelFailure('unreachable')));
    request.end(body);
  });
}
