/** The two ways that Slack reaches Jarvis. */
import type { RequestListener } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { HTTPReceiver, type Receiver, SocketModeReceiver } from '@slack/bolt';
import type { FetchFunction } from '@slack/web-api';
import { fetch } from 'undici';
import type { Host } from '../../../src/chat/index.js';
import { clientOptions, sdkLogger, TIMEOUT_MS } from '../api.js';
import { blame } from '../identify.js';
import { EVENTS_PATH } from '../manifest.js';

const LONGEST_WAIT_MS = 30_000;

export interface Transport {
  receiver: Receiver;
  open(): Promise<void>;
  close(): Promise<void>;
  isOpen(): boolean;
  requestListener?: RequestListener;
}

/** The SDK's own reconnecting ends the process with an unhandled rejection when it fails, so it is done here. */
export function socketTransport(appToken: string, apiUrl: string | undefined, log: Host['log']): Transport {
  const receiver = new SocketModeReceiver({
    appToken,
    autoReconnectEnabled: false,
    // The socket has loaded this `fetch` already. Node's own would be a second copy in memory.
    installerOptions: { clientOptions: { ...clientOptions(apiUrl), fetch: fetch as FetchFunction } },
    logger: sdkLogger(log),
    processEventErrorHandler: async () => false,
  });
  const { client } = receiver;
  const closing = new AbortController();
  const { signal } = closing;
  let open = false;

  async function connect(): Promise<void> {
    const silence = setTimeout(() => client.disconnect(), 2 * TIMEOUT_MS).unref();
    await client
      .start()
      .catch((error) => blame('SLACK_APP_TOKEN')(error ?? new Error('The socket closed before Slack greeted it.')))
      .finally(() => clearTimeout(silence));
    const since = Date.now();
    open = true;
    // Slack recycles sockets every few hours. Only one that closes at once is a reason to wait.
    client.once('disconnected', () => reconnect(Date.now() - since < 1000 ? 500 : 0));
  }

  async function reconnect(waitMs: number): Promise<void> {
    open = false;
    try {
      await sleep(waitMs, undefined, { signal });
      await connect();
    } catch (err) {
      if (signal.aborted) return;
      log.warn({ err }, 'could not reconnect, and will try again');
      void reconnect(Math.min(2 * waitMs + 500, LONGEST_WAIT_MS));
    }
  }

  return {
    receiver,
    open: connect,
    isOpen: () => open,
    async close() {
      closing.abort();
      await client.disconnect();
    },
  };
}

/** Whoever owns the port calls `requestListener`. */
export function httpTransport(signingSecret: string, log: Host['log']): Transport {
  const receiver = new HTTPReceiver({
    signingSecret,
    endpoints: EVENTS_PATH,
    logger: sdkLogger(log),
    async processEventErrorHandler({ response }) {
      // Slack sends the event again.
      if (!response.headersSent) response.writeHead(500).end();
      return true;
    },
  });
  const nothing = async () => {};
  return {
    receiver,
    open: nothing,
    close: nothing,
    isOpen: () => true,
    requestListener(request, response) {
      try {
        receiver.requestListener(request, response);
      } catch {
        // Bolt throws for a path that is not its own.
        response.writeHead(404).end();
      }
    },
  };
}
