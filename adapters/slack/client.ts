import {
  type WebAPICallResult,
  WebAPIPlatformError,
  WebAPIRateLimitedError,
  WebClient,
  type WebClientOptions,
} from '@slack/web-api';
import { Agent } from 'undici';
import { DeliveryError } from '../../src/chat/index.js';
import { post } from './http.js';

/** The calls that make a message, and would make another if they were repeated. */
const POSTS = new Set(['chat.postMessage', 'chat.postEphemeral', 'chat.startStream']);
/** The core's claim on a message is good for three seconds after it asks for the sending. */
const LEAVE_WITHIN_MS = 2000;

/**
 * The SDK's methods and errors, with each call sent as it is. The SDK's own `apiCall` passes it through a queue and a
 * retry loop, and copies the request and the answer for a debug log that is off.
 */
export class DirectClient extends WebClient {
  /** As many calls at once as the SDK allows. The rest wait for a connection. */
  readonly #connections = new Agent({ connections: 100 });
  readonly #timeoutMs: number;

  constructor(token: string, options: WebClientOptions & { timeout: number }) {
    super(token, options);
    this.#timeoutMs = options.timeout;
  }

  override async apiCall(method: string, args: Record<string, unknown> = {}): Promise<WebAPICallResult> {
    const { status, headers, text } = await post(new URL(this.slackApiUrl + method), {
      via: this.#connections,
      headers: {
        authorization: `Bearer ${this.token}`,
        'content-type': 'application/x-www-form-urlencoded',
        'user-agent': 'jarvis-assistant',
      },
      body: formOf(args),
      timeoutMs: this.#timeoutMs,
      beforeSending: POSTS.has(method) ? unlessLate() : undefined,
    });
    if (status === 429) throw new WebAPIRateLimitedError(Number(headers['retry-after']) || 1);
    if (status !== 200) throw new Error(`${method} was answered with status ${status}`);
    if (!text.trimStart().startsWith('{')) throw new Error(`${method} was not answered with JSON`);
    const result = JSON.parse(text);
    if (!result.ok) throw new WebAPIPlatformError(result);
    const scopes = headers['x-oauth-scopes']?.toString().trim();
    if (scopes !== undefined) result.response_metadata = { ...result.response_metadata, scopes: scopes.split(/, */) };
    return result;
  }
}

function formOf(args: Record<string, unknown>): string {
  const form = new URLSearchParams();
  for (const [name, value] of Object.entries(args))
    if (value !== undefined && value !== null)
      form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  return String(form);
}

/** A process that was frozen while it connected may have lost its claim, and another may have posted the message. */
function unlessLate(): () => void {
  const deadline = Date.now() + LEAVE_WITHIN_MS;
  return () => {
    if (Date.now() > deadline) throw new DeliveryError('The message was held up, and so not sent.', 0);
  };
}
