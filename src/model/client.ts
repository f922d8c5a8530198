/** Asks the model, and decides when to ask again. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { ModelOptions } from '../options.js';
import type { Services } from '../services.js';
import { SECOND } from '../time/units.js';
import { abortable } from '../tools/deadline.js';
import type { Answer, Prompt } from './chat.js';
import { type FailureKind, ModelFailure } from './failure.js';
import { objectOr, textOr } from './json.js';
import { type Body, QUIRKS, type Quirk } from './quirks.js';
import { tokensIn } from './tokens.js';
import { createTransport, type Send } from './transport.js';

const PASSING: FailureKind[] = ['rateLimit', 'outage', 'unreachable', 'badCall'];
const RETRIES = 2;
const BACKOFF_MS = 400;
/** Rather than keep someone waiting for longer, Jarvis tells them when to try again. */
const LONGEST_WAIT_MS = 30 * SECOND;

/** What some requests have cost. */
export interface Bill {
  requests: number;
  tokens: number;
}

export interface Asking {
  signal: AbortSignal;
  bill?: Bill;
  /** Takes all the content so far. After a retry it starts over. */
  onContent?(content: string): void;
}

export class ModelClient {
  readonly #send: Send;
  readonly #quirks = new Set<Quirk>();

  constructor(
    readonly options: ModelOptions,
    private readonly services: Pick<Services, 'log' | 'metrics'>,
  ) {
    this.#send = createTransport(options);
  }

  /** Throws a `ModelFailure`, or the signal's reason. */
  async ask(prompt: Prompt, asking: Asking): Promise<Answer> {
    const { log } = this.services;
    for (let retries = 0; ; ) {
      const applied = new Set(this.#quirks);
      try {
        return await this.#attempt(this.#bodyOf(prompt), asking);
      } catch (failure) {
        if (!(failure instanceof ModelFailure)) throw failure;
        // Groq refuses a call that it cannot parse, and quotes it.
        const written = textOr(objectOr(objectOr(failure.body).error).failed_generation);
        if (written) return { content: written, calls: [], reasoning: {}, truncated: false };

        const quirk = QUIRKS.find((known) => !applied.has(known) && failure.says(known.refusal));
        if (quirk) {
          log.info({ quirk: quirk.name }, 'adapted to the model provider');
          this.#quirks.add(quirk);
          continue;
        }
        const wait = failure.retryAfterMs ?? BACKOFF_MS * 2 ** retries * (1 - Math.random() / 4);
        if (!PASSING.includes(failure.kind) || retries++ === RETRIES || wait > LONGEST_WAIT_MS) throw failure;
        await abortable(sleep(wait, undefined, asking), asking.signal);
      }
    }
  }

  /** Only what every provider takes. The rest is the operator's to add. */
  #bodyOf({ messages, tools }: Prompt): Body {
    const { model, stream = true, extraBody } = this.options;
    const offered = tools?.length ? tools.map((tool) => ({ type: 'function', function: tool })) : undefined;
    const body: Body = { ...extraBody, model, messages, stream, tools: offered };
    // Providers refuse these on a request that has no tools.
    if (!offered) Object.assign(body, { tool_choice: undefined, parallel_tool_calls: undefined });
    return [...this.#quirks].reduce((cured, quirk) => quirk.cure(cured), body);
  }

  async #attempt(body: Body, { signal, bill = { requests: 0, tokens: 0 }, onContent }: Asking): Promise<Answer> {
    const { metrics } = this.services;
    const charge = (output: unknown, usage = { prompt: tokensIn(body), completion: tokensIn(output) }) => {
      metrics.count('model_prompt_tokens', usage.prompt);
      metrics.count('model_completion_tokens', usage.completion);
      bill.tokens += usage.prompt + usage.completion;
    };
    metrics.count('model_calls', 1);
    bill.requests += 1;
    let received = '';
    try {
      const answer = await this.#send(body, signal, (content) => {
        received = content;
        if (this.options.stream !== false) onContent?.(content);
      });
      charge([answer.content, answer.calls, answer.reasoning], answer.usage);
      return answer;
    } catch (error) {
      // An answer that was stopped or broke off has been paid for all the same.
      if (received) charge(received);
      throw error;
    }
  }
}
