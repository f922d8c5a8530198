import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJarvis } from '../support/process.mjs';
import { scratchDir } from '../support/scratch.mjs';

const jsonLines = (lines) =>
  lines.map((line) => `${typeof line === 'string' ? line : JSON.stringify(line)}\n`).join('');

async function replay(lines, args = [], options = {}) {
  const { code, out } = await runJarvis(['replay', ...args], { input: jsonLines(lines), ...options });
  expect(code).toBe(0);
  return out
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test('each line gets one line, and the clock delivers what falls due', async () => {
  const request = { id: 'e1', text: 'remind me to stir in 5 minutes' };
  const [start, set, repeat, due] = await replay([
    { at: '1999-12-31T23:58:00Z' },
    request,
    request,
    { at: '2000-01-01T00:03:00Z' },
  ]);
  expect(start).toEqual({
    replies: [],
    actions: [],
    clarification: null,
    continuity: { status: 'fresh', mode: null },
    delivered: [],
    model_calls: 0,
  });
  expect(set.replies).toMatchObject([{ text: expect.stringMatching(/^✓ .*stir/), private: false }]);
  expect(repeat).toEqual(start);
  expect(due.delivered).toMatchObject([{ user: 'me', text: expect.stringContaining('stir') }]);
});

test('a bad line gets an error, and the run goes on', async () => {
  const bad = [
    '{oops',
    '[]',
    {},
    { txt: 'hi' },
    { text: 3 },
    { at: 'noon' },
    { at: '2020-01-01T00:00:00Z' },
    { text: 'hi', timezone: 'Mars' },
  ];
  const results = await replay([
    { at: '2027-01-01T00:00:00Z', text: 'remind me to stir' },
    ...bad,
    { press: 'cancel' },
  ]);
  expect(results.slice(1, -1)).toEqual(bad.map(() => ({ error: expect.any(String) })));
  expect(results.at(-1)).toMatchObject({
    replies: [{ text: expect.stringMatching(/^Cancelled/) }],
    clarification: null,
  });
});

test.each(['missing.jsonl', '.'])('%s is named as no file', async (file) => {
  expect(await runJarvis(['replay', file])).toEqual({
    code: 1,
    out: '',
    err: `jarvis: There is no file at ${file}.\n`,
  });
});

test('only --keep touches the configured store', async () => {
  const cwd = scratchDir();
  writeFileSync(join(cwd, 'ask.jsonl'), jsonLines([{ text: 'remind me to stir' }]));
  await replay([], ['--keep', 'ask.jsonl'], { cwd });
  expect((await replay([{ text: 'in 5 minutes' }], [], { cwd }))[0].actions).toEqual([]);
  expect((await replay([{ text: 'in 5 minutes' }], ['--keep'], { cwd }))[0].actions).toHaveLength(1);
});
