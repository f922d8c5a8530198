/** Times, days and repeats as a person reads them. */
import type { Span } from '../chat/index.js';
import { clockAt, clockOf, type Day, toDay, wallClock, yearOf } from './calendar.js';
import type { Refusal } from './reading.js';
import { timesOfDay, untilOf } from './recurrence.js';
import { isSubDaily, parseRule, type Rule, WEEKDAY_CODES } from './rrule.js';
import type { TimeContext } from './time-context.js';
import { DAY, MINUTE } from './units.js';
import { type TimeWords, wording } from './wording.js';

function dayText({ year, month, day, dayOfWeek }: Day, { now, timezone = 'UTC', language }: TimeContext): string {
  const thisYear = year === yearOf(now, timezone);
  return wording[language].day({ year: thisYear ? undefined : year, month, day, weekday: dayOfWeek });
}

/** "Fri 5 Mar", with the year when it is not this one. */
export const formatDay = (date: string, context: TimeContext): string => dayText(toDay(date), context);

/** "17:00", marked as UTC when the zone is unknown. */
export const formatClock = (at: number, { timezone }: TimeContext): string =>
  `${clockAt(at, timezone ?? 'UTC')}${timezone ? '' : ' UTC'}`;

/** "Fri 5 Mar at 17:00". When the zone is unknown, a time within a day is "in 20 minutes". */
export function formatInstant(at: number, context: TimeContext): Span {
  const { now, timezone, language } = context;
  const say = wording[language];
  if (!timezone && at >= now && at - now <= DAY) {
    const minutes = Math.round((at - now) / MINUTE);
    return { text: say.soon(Math.floor(minutes / 60), minutes % 60), time: at };
  }
  return {
    text: say.instant(dayText(wallClock(at, timezone ?? 'UTC').day, context), formatClock(at, context)),
    time: at,
  };
}

export const explainRefusal = ({ reason }: Refusal, { language }: TimeContext): string =>
  wording[language].refusals[reason];

const WORKDAYS = WEEKDAY_CODES.slice(0, 5).join();
const MOST_TIMES_LISTED = 4;

function describeDays(rule: Rule, say: TimeWords): string {
  const { FREQ, INTERVAL = 1, BYDAY = [], BYMONTHDAY = [], BYSETPOS, BYMONTH } = rule;
  const every = say.every(FREQ, INTERVAL);
  const weekly = (FREQ === 'WEEKLY' || FREQ === 'DAILY') && INTERVAL === 1 && !BYMONTH && !rule.BYMONTHDAY;
  const workdays = BYDAY.join() === WORKDAYS;
  if (weekly && workdays) return say.everyWorkday;

  const names = BYDAY.map((code) => {
    const name = say.weekday(WEEKDAY_CODES.indexOf(code.slice(-2)) + 1);
    return code.length > 2 ? say.nth(Number.parseInt(code, 10), name) : name;
  });
  const weekdays =
    BYSETPOS?.map((place) => say.nth(place, workdays ? say.workday : names.join('/'))) ??
    (workdays ? [say.workdays] : names);
  const dates = BYMONTHDAY.toSorted((a, b) => Number(a < 0) - Number(b < 0)).map(say.date);
  const days = [say.list(weekdays), say.list(dates)].filter(Boolean).join(' ');
  const all = BYMONTH ? say.months(BYMONTH, days) : days;
  return all ? say.on(every, all, weekly) : every;
}

/** "every weekday", "every month on the last Friday, 6 times". The time of day is left to the next occurrence. */
export function describeRecurrence(recurrence: string, context: TimeContext): string {
  const rule = parseRule(recurrence);
  const say = wording[context.language];
  const zone = rule['X-TZID'] ?? context.timezone ?? 'UTC';
  const clocks = rule.BYHOUR ? timesOfDay(rule, 0).map(clockOf) : [];

  let text = describeDays(rule, say);
  if (clocks.length > MOST_TIMES_LISTED)
    text = say.manyTimes(text, clocks.length, clocks[0] ?? '', clocks.at(-1) ?? '');
  else if (clocks.length > 1) text = say.times(text, say.list(clocks));
  if (rule['X-TZID']) text = say.zone(text, zone.replace(/.*\/(?!GMT)/, '').replaceAll('_', ' '));
  if (rule.COUNT) text = say.count(text, rule.COUNT);
  if (!rule.UNTIL) return text;
  const until = untilOf(rule, zone);
  const day = dayText(wallClock(until, zone).day, context);
  return say.until(text, isSubDaily(rule) ? say.instant(day, formatClock(until, context)) : day);
}
