/** One request, within its deadlines: for the first token, and then for each silence. */
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import type { ModelOptions } from '../options.js';
import { SECOND } from '../time/units.js';
import { Assembly } from './assembly.js';
import type { Answer } from './chat.js';
import { DONE, eventsOf } from './events.js';
import { failureOf, ModelFailure } from './failure.js';
import { type Json, parseJson } from './json.js';
import { postChat } from './post.js';

const FIRST_TOKEN_MS = 90 * SECOND;
const SILENCE_MS = 30 * SECOND;
/** After the finish reason, how long to wait for the count of tokens, and then for the body's end. */
const LINGER_MS = SECOND;

/** Throws a `ModelFailure`, or the signal's reason. `onContent` takes all the content so far. */
export async function send(
  options: ModelOptions,
  body: Json,
  signal: AbortSignal,
  onContent: (content: string) => void,
): Promise<Answer> {
  const { firstTokenMs = FIRST_TOKEN_MS, silenceMs = SILENCE_MS } = options;
  signal.throwIfAborted();
  const assembly = new Assembly();
  const request = new AbortController();
  const abort = () => request.abort();
  let timer = setTimeout(abort, firstTokenMs);
  let response: IncomingMessage | undefined;
  signal.addEventListener('abort', abort);
  try {
    response = await postChat(options, JSON.stringify(body), request.signal);
    await checkStatus(response);
    for await (const event of eventsOf(response.iterator({ destroyOnReturn: false }))) {
      if (event === DONE) return assembly.answer(true);
      const { written, content, finished } = assembly;
      assembly.add(event);
      if (assembly.overlong) break;
      if (assembly.content !== content) onContent(assembly.content);
      if (assembly.written === written && assembly.finished === finished) continue;
      clearTimeout(timer);
      timer = setTimeout(abort, assembly.finished ? LINGER_MS : silenceMs);
    }
    return assembly.answer(false);
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof ModelFailure && !request.signal.aborted) throw error;
    if (assembly.finished) return assembly.answer(false);
    throw new ModelFailure(request.signal.aborted ? 'timeout' : 'outage');
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    if (response) release(response, assembly);
  }
}

async function checkStatus(response: IncomingMessage): Promise<void> {
  const { statusCode: status = 0, headers } = response;
  if (status < 300) return;
  if (status < 400) throw new ModelFailure('address', { status });
  const said = await text(response);
  throw failureOf(parseJson(said) ?? said, status, headers);
}

/** A connection serves the next request only if its body is read to the end. A model that is still writing is cut off. */
function release(response: IncomingMessage, { finished, overlong }: Assembly): void {
  if (!finished || overlong) response.destroy();
  else if (!response.resume().complete) setTimeout(() => response.destroy(), LINGER_MS).unref();
}
