/** One POST, without the streams and signals that make `fetch` cost a quarter of a turn's processor time. */
import { type Dispatcher, util } from 'undici';

interface Post {
  via: Dispatcher;
  headers: Record<string, string>;
  body: string;
  /** How long the other side may stay silent. */
  timeoutMs: number;
  /** Runs once there is a connection, just before the first byte is written. If it throws, nothing is sent. */
  beforeSending?(): void;
}

interface Answer {
  status: number;
  /** Names are in lower case. */
  headers: Partial<Record<string, string | string[]>>;
  text: string;
}

export const post = ({ origin, pathname: path }: URL, { via, headers, body, timeoutMs, beforeSending }: Post) =>
  new Promise<Answer>((resolve, reject) => {
    const answer = { status: 0, headers: {} };
    const chunks: Buffer[] = [];
    via.dispatch(
      { origin, path, method: 'POST', headers, body, headersTimeout: timeoutMs, bodyTimeout: timeoutMs },
      {
        onConnect: () => beforeSending?.(),
        onHeaders(status, lines) {
          Object.assign(answer, { status, headers: util.parseHeaders(lines) });
          return true;
        },
        onData(chunk) {
          chunks.push(chunk);
          return true;
        },
        onComplete: () => resolve({ ...answer, text: Buffer.concat(chunks).toString() }),
        onError: reject,
      },
    );
  });
