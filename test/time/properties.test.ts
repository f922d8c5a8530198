import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, onTestFinished, test } from 'vitest';
import * as time from '../../src/time/index.js';
import { findZone } from '../../src/time/zones.js';

const { addDays, describeRecurrence, formatInstant, nextOccurrence, readDays, readTime, splitTime, timeInAnswer } =
  time;

const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 20270304, numRuns });

const HOUR = 3_600_000;
/** Each with a day on which its clocks change: by an hour, by half an hour, at midnight, and not at all. */
const CHANGES = [
  ['America/New_York', '2027-03-14'],
  ['America/New_York', '2027-11-07'],
  ['Europe/London', '2027-03-28'],
  ['Europe/Berlin', '2027-10-31'],
  ['Australia/Lord_Howe', '2027-10-03'],
  ['Australia/Lord_Howe', '2027-04-04'],
  ['America/Havana', '2027-03-14'],
  ['Pacific/Chatham', '2027-09-26'],
  ['Asia/Kathmandu', '2027-12-31'],
];
const contexts = fc
  .tuple(fc.constantFrom(...CHANGES), fc.integer({ min: -72 * 60, max: 12 * 60 }))
  .map(([[timezone, day], minutes]) => ({ timezone, now: Date.parse(day) + minutes * 60_000, language: 'en' }));

const pad = (number) => String(number).padStart(2, '0');
const clocks = fc
  .tuple(fc.oneof(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 13, max: 23 })), fc.constantFrom(0, 15, 30, 45))
  .map((parts) => parts.map(pad).join(':'));

// biome-ignore format: a word list
const DAYS = [
  '', 'today', 'tomorrow', 'Sunday', 'next Friday', 'the 31st', 'in 3 days', 'March 28', '明天', '下周日', 'every day',
  'every other Sunday', 'every weekday', 'every month on the 31st', 'every 3 days', 'every 6 hours', '每周日',
  'every day for 2 weeks', 'last Sunday of every month',
];
const phrases = fc
  .tuple(
    fc.constantFrom(...DAYS),
    fc.oneof(clocks, fc.constantFrom('', 'at 9', '2:30am', 'midnight', '9am PT', '晚上八点')),
  )
  .map((parts) => parts.join(' '));

/** The wall clock by Intl, which the code under test does not use for this. */
const formats = new Map(
  CHANGES.map(([timeZone]) => [
    timeZone,
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
  ]),
);
const wall = (at, zone) => formats.get(zone).format(at);

function occurrences(phrase, context, count) {
  const { at, recurrence } = readTime(phrase, context);
  const series = { recurrence, start: Date.parse(at), zone: context.timezone };
  const all = [series.start];
  while (all.length < count) all.push(nextOccurrence(series, all.at(-1)));
  return all;
}

test('remembered offsets agree with Temporal on either side of a clock change', () => {
  holds(500, contexts, clocks, ({ now, timezone }, clock) => {
    const zoned = Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(timezone);
    const day = zoned.toPlainDate();
    expect(time.toIso(now, timezone)).toBe(zoned.toString({ timeZoneName: 'never' }));
    expect(time.instantOn(String(day), clock, timezone)).toBe(
      day.toZonedDateTime({ timeZone: timezone, plainTime: clock }).epochMilliseconds,
    );
  });
});

test('a daily series fires once a day, the first time that the clock reaches its time', () => {
  holds(80, contexts, clocks, (context, clock) => {
    const zone = context.timezone;
    const all = occurrences(`every day at ${clock}`, context, 6);
    expect(all[0] - context.now).toBeGreaterThanOrEqual(0);
    expect(all[0] - context.now).toBeLessThanOrEqual(25 * HOUR);
    all.forEach((at, index) => {
      const wanted = `${addDays(wall(all[0], zone).slice(0, 10), index)} ${clock}`;
      const shown = [4, 3, 2, 1, 0].map((quarters) => wall(at - (quarters * HOUR) / 4, zone));
      if (shown[4] === wanted) expect(shown.indexOf(wanted)).toBe(4);
      else expect([shown[0] < wanted, shown.includes(wanted), shown[4] > wanted]).toEqual([true, false, true]);
    });
  });
});

test('a monthly series fires in every month, on its date or the last day', () => {
  holds(20, contexts, fc.integer({ min: 27, max: 31 }), (context, date) => {
    const days = occurrences(`every month on the ${date}th at noon`, context, 13).map((at) =>
      wall(at, context.timezone),
    );
    const [year, month] = days[0].split('-').map(Number);
    days.forEach((day, index) => {
      const last = new Date(Date.UTC(year, month + index, 0));
      expect(day).toBe(`${last.toISOString().slice(0, 8)}${Math.min(date, last.getUTCDate())} 12:00`);
    });
  });
});

test('after any downtime, a series goes on where it would have', () => {
  const repeats = fc.constantFrom('every 3 days', 'every other Sunday', 'every weekday', 'every 5 hours');
  holds(
    60,
    contexts,
    repeats,
    clocks,
    fc.double({ min: 0, max: 0.999, noNaN: true }),
    (context, repeat, clock, share) => {
      const all = occurrences(`${repeat} at ${clock}`, context, 8);
      const back = Math.floor(all[0] + share * (all[7] - all[0]));
      const { recurrence } = readTime(`${repeat} at ${clock}`, context);
      expect(nextOccurrence({ recurrence, start: all[0], zone: context.timezone }, back)).toBe(
        all.find((at) => at > back),
      );
    },
  );
});

test('reading a result again changes nothing', () => {
  holds(200, contexts, phrases, (context, phrase) => {
    const { kind, at, date, recurrence } = readTime(phrase, context);
    fc.pre(kind === 'instant' || kind === 'day');
    const again = readTime(at ?? date, context, { recurrence });
    expect([again.at, again.date, again.recurrence]).toEqual([at, date, recurrence]);
  });
});

test("the host's zone never matters", () => {
  const original = process.env.TZ;
  onTestFinished(() => {
    if (original) process.env.TZ = original;
    else delete process.env.TZ;
  });
  const cases = fc.sample(fc.tuple(contexts, phrases), { seed: 20270304, numRuns: 100 });
  const on = (zone) => {
    process.env.TZ = zone;
    const results = cases.map(([context, phrase]) => [readTime(phrase, context), formatInstant(context.now, context)]);
    return { offset: new Date(0).getTimezoneOffset(), results };
  };
  const [east, west] = [on('Asia/Tokyo'), on('America/Los_Angeles')];
  expect(east.offset).not.toBe(west.offset);
  expect(east.results).toEqual(west.results);
});

// biome-ignore format: a word list
const WORDS = [
  'at', 'on', 'in', 'to', 'from', 'until', 'and', 'or', 'of', 'the', 'for', 'not', 'every', 'other', 'next', 'last',
  'end of', 'starting', 'except', 'before', 'after', 'half', 'a', '0', '1', '12', '31st', '99', '2027', '3pm', '9:30',
  '24:00', '3/4', '-', ',', 'day', 'week', 'month', 'year', 'hours', 'minutes', '3 times', 'Monday', 'weekend', 'Feb',
  'May', 'Easter', 'tomorrow', 'night', 'noon', 'PT', 'constructor', '2027-03-05T10:00Z', 'FREQ=DAILY', ';COUNT=2',
  '每', '下', '周', '天', '月', '三', '十', '点', '半', '号', '后', '到', '晚上', '😀',
];
const soup = fc
  .tuple(fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }), fc.constantFrom(' ', ' ', ''))
  .map(([words, gap]) => words.join(gap));
const known = fc.constantFrom(
  {},
  { date: '2027-12-01' },
  { at: '2027-12-01T09:00:00Z' },
  { recurrence: 'FREQ=WEEKLY' },
);

test('any text is read or refused, and what is read is ahead and can be shown', () => {
  holds(
    600,
    contexts,
    fc.oneof({ arbitrary: soup, weight: 9 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 }),
    known,
    (context, text, earlier) => {
      readDays(text, context);
      for (const phrase of new Set([text, splitTime(text).phrase ?? '', timeInAnswer(text) ?? ''])) {
        const { at, recurrence } = readTime(phrase, context, earlier);
        if (at) expect(Date.parse(at)).toBeGreaterThanOrEqual(context.now);
        if (recurrence) expect(describeRecurrence(recurrence, context)).not.toMatch(/undefined|NaN/);
      }
    },
  );
});

// A pattern that ran away would take minutes on these, and the test would time out.
test.each(['1 ', '9', ' ', 'at 5, ', 'mon ', 'a half ', 'every ', '"', 'a@', '一', '一点', '周一'])(
  '16,000 characters of "%s" are got through',
  async (unit) => {
    const text = `${unit.repeat(16_000 / unit.length)}!`;
    expect(splitTime(text).rest).toMatch(/!$/);
    expect(readTime(text, { now: 0, timezone: 'UTC', language: 'en' }).reason).toBe('unread');
    expect(await findZone(text.slice(-80))).toBeUndefined();
  },
);
