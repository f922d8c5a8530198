/** The `openai` package's own reader drops `error:` lines and takes plain JSON for an empty stream. This one does not. */
import { ModelFailure } from './failure.js';
import { parseJson } from './json.js';

export const DONE = Symbol('done');

const LONGEST_EVENT = 4_000_000;

/** The JSON values in a body, whether it is a stream of events or one document. `DONE` follows a proper end. */
export async function* eventsOf(body: AsyncIterable<Uint8Array>): AsyncGenerator<unknown> {
  let streamed: boolean | undefined;
  let pending = '';
  let failing = false;
  for await (const line of linesOf(body)) {
    if (line.trim()) streamed ??= /^(?:data|event|error|id|retry)?:/.test(line);
    const [, field, value = ''] = /^(data|event|error): ?(.*)$/s.exec(line) ?? [];
    if (pending.length > LONGEST_EVENT) throw new ModelFailure('outage');
    if (!streamed) pending += line;
    else if (field === 'event') failing = value.trim() === 'error';
    else if (field === 'error' || (field && failing)) yield { error: parseJson(value) ?? value };
    else if (value.trim() === '[DONE]') return yield DONE;
    else if (field) {
      pending += value;
      const event = parseJson(pending);
      if (event === undefined) continue;
      pending = '';
      yield event;
    } else if (!line && pending.trim()) throw new ModelFailure('outage');
  }
  if (streamed !== false) return;
  const whole = parseJson(pending);
  // A web page under HTTP 200 means that the base URL is not that of an API.
  if (whole === undefined) throw new ModelFailure(pending.trimStart().startsWith('{') ? 'outage' : 'address');
  yield whole;
  yield DONE;
}

async function* linesOf(body: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const bytes of body) {
    const lines = (rest + decoder.decode(bytes, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_EVENT) throw new ModelFailure('outage');
    for (const line of lines) yield line.replace(/\r$/, '');
  }
  if (rest) yield rest;
}
