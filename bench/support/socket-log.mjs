// Notes when this process reads from and writes to its sockets, on a clock that all processes share.
import { Socket } from 'node:net';

export const now = () => Number(process.hrtime.bigint()) / 1e6;

/** Returns the log, which fills from now on. */
export function logSockets(redisUrl) {
  const log = [];
  const redisPort = redisUrl && Number(new URL(redisUrl).port);
  for (const [method, way] of Object.entries({ push: 'from', _write: 'to', _writev: 'to' })) {
    const original = Socket.prototype[method];
    Socket.prototype[method] = function (...args) {
      if (this.remotePort) log.push({ at: now(), step: `${way} ${this.remotePort === redisPort ? 'Redis' : 'Slack'}` });
      return original.apply(this, args);
    };
  }
  return log;
}
