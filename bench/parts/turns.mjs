// Latency and throughput, from a Slack event to the posted reply. The contenders take turns, so noise hits all alike.
import { setTimeout as sleep } from 'node:timers/promises';
import { ECHO, LANGGRAPH, ON_REDIS, ON_SQLITE, ON_SYNCED_REDIS, start } from '../support/contenders.mjs';
import { AT_ONCE, conversations, crowd, PAUSE_MS } from '../support/conversations.mjs';
import { median, ms, percentile, printTable, printTarget, whole } from '../support/report.mjs';

const ROUNDS = 15;
const CONVERSATIONS = { warmUp: 1500, oneAtATime: 50, afterPauses: 20, manyAtOnce: 300 };
/** For what follows the last reply, so that it is charged to the right contender. */
const SETTLE_MS = 100;

async function enter(contender) {
  const running = await start(contender);
  const talk = conversations(running);
  await talk.manyAtOnce(crowd(CONVERSATIONS.warmUp));
  await sleep(SETTLE_MS);
  return { ...running, talk, latencies: [], paused: [], rates: [], costs: [], calls: [] };
}

async function round({ talk, slack, cpuMs, latencies, paused, rates, costs, calls }) {
  latencies.push(...(await talk.oneAtATime(crowd(CONVERSATIONS.oneAtATime))));
  paused.push(...(await talk.oneAtATime(crowd(CONVERSATIONS.afterPauses), PAUSE_MS)));
  const [cpuBefore, callsBefore, turns] = [await cpuMs(), slack.calls.length, 2 * CONVERSATIONS.manyAtOnce];
  rates.push(await talk.manyAtOnce(crowd(CONVERSATIONS.manyAtOnce)));
  await sleep(SETTLE_MS);
  costs.push(((await cpuMs()) - cpuBefore) / turns);
  calls.push((slack.calls.length - callsBefore) / turns);
}

export async function measure() {
  const field = [];
  for (const contender of [ECHO, LANGGRAPH, ON_SYNCED_REDIS, ON_REDIS, ON_SQLITE]) field.push(await enter(contender));
  for (let done = 0; done < ROUNDS; done++) for (const entrant of field) await round(entrant);
  for (const { stop } of field) await stop();

  printTable(
    field.map(({ name, latencies, paused, rates, costs, calls }) => ({
      Contender: name,
      Median: ms(median(latencies)),
      p99: ms(percentile(latencies, 0.99)),
      'Median after a pause': ms(median(paused)),
      [`Turns a second, ${AT_ONCE} at once`]: `${whole(median(rates))} (${whole(Math.min(...rates))} to ${whole(Math.max(...rates))})`,
      'CPU a turn': ms(median(costs)),
      'Slack calls a turn': median(calls).toFixed(1),
    })),
  );
  const [echo, peer, ...ours] = field.map((each) => ({
    ...each,
    time: median(each.latencies),
    rate: median(each.rates),
  }));
  for (const { name, time, rate } of ours.filter(({ appendfsync }) => appendfsync)) {
    printTarget(`${name}: a lower median than LangGraph`, time < peer.time);
    printTarget(`${name}: more turns a second than LangGraph`, rate > peer.rate);
    printTarget(`${name}: twice the echo's latency, at ${(time / echo.time).toFixed(1)} times`, time <= 2 * echo.time);
    printTarget(`${name}: half the echo's throughput, at ${(rate / echo.rate).toFixed(2)}`, rate >= echo.rate / 2);
  }
}
