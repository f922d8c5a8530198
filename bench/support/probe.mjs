// Loaded into each measured process. It answers the benchmark's questions, and otherwise does nothing.
import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { logSockets } from './socket-log.mjs';

const inspector = new Session();
let socketLog;

const ANSWERS = {
  cpuMs() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  rss: () => process.memoryUsage.rss(),
  liveHeap() {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  },
  startSocketLog() {
    socketLog = logSockets(process.env.REDIS_URL);
  },
  socketLog: () => socketLog,
  async startProfile() {
    inspector.connect();
    await inspector.post('Profiler.enable');
    await inspector.post('Profiler.setSamplingInterval', { interval: 250 });
    await inspector.post('Profiler.start');
  },
  async stopProfile(file) {
    const { profile } = await inspector.post('Profiler.stop');
    inspector.disconnect();
    writeFileSync(file, JSON.stringify(profile));
  },
};

// A worker thread inherits this import, but has no channel.
if (process.send) process.on('message', async ([name, ...args]) => process.send([await ANSWERS[name](...args)]));
