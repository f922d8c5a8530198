/** The RRULE that a phrase describes, apart from when it starts and ends. */
import { has, type Parts, type Unit } from '../parts.js';
import { Refused } from '../reading.js';
import { isSubDaily, parseRule, type Rule, stepOf, WEEKDAY_CODES, writeRule } from '../rrule.js';
import { SECOND, SECONDS_A_DAY } from '../units.js';
import { endOfRange, readingsOf, startOfRange } from './clock.js';

const FREQUENCIES: Record<Exclude<Unit, 'second'>, Rule['FREQ']> = {
  minute: 'MINUTELY',
  hour: 'HOURLY',
  day: 'DAILY',
  week: 'WEEKLY',
  month: 'MONTHLY',
  year: 'YEARLY',
};
const EDGE_DATES = { start: 1, middle: 15, end: -1 };
const ALL_WEEK = [1, 2, 3, 4, 5, 6, 7];

export const codesOf = (weekdays: number[]): string[] =>
  WEEKDAY_CODES.filter((_, index) => weekdays.includes(index + 1));

function unitOf(parts: Parts): Unit {
  if (parts.unit === 'day' && parts.weekdays && !parts.interval) return 'week';
  if (parts.unit) return parts.unit;
  if (parts.weekdays && !parts.nth) return 'week';
  if (parts.month) return 'year';
  return has(parts, 'days', 'nth') ? 'month' : 'day';
}

function pattern(parts: Parts, unit: Unit): Partial<Rule> {
  const { nth, except = [], edge } = parts;
  const stated = parts.weekdays ?? (parts.weekend ? [6, 7] : except.length > 0 ? ALL_WEEK : undefined);
  const BYDAY = stated && codesOf(stated.filter((day) => !except.includes(day)));
  if (unit !== 'month' && unit !== 'year') {
    if (nth) throw new Refused('unread');
    return { BYDAY };
  }
  // "Every month on Monday" does not say which.
  if (parts.easter || parts.shift || (BYDAY && !nth && !parts.days)) throw new Refused('unread');
  const BYMONTH = unit === 'year' && parts.month ? [parts.month] : undefined;
  if (nth && BYDAY)
    return BYDAY.length > 1 ? { BYMONTH, BYDAY, BYSETPOS: [nth] } : { BYMONTH, BYDAY: [`${nth}${BYDAY}`] };
  return { BYMONTH, BYDAY, BYMONTHDAY: parts.days ?? (edge && [EDGE_DATES[edge]]) };
}

/** Several times a day. An RRULE can only hold them if they are every one of some hours at every one of some minutes. */
export function atTimes(times: number[]): Pick<Rule, 'BYHOUR' | 'BYMINUTE'> {
  const distinct = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
  const BYHOUR = distinct(times.map((time) => Math.floor((time % SECONDS_A_DAY) / 3600)));
  const BYMINUTE = distinct(times.map((time) => Math.floor(time / 60) % 60));
  if (BYHOUR.length * BYMINUTE.length !== new Set(times).size) throw new Refused('unread');
  return { BYHOUR, BYMINUTE };
}

/** "Every 2 hours from 9 to 5" is the same few times each day. */
function withinHours(rule: Rule, { clocks: [clock] = [], end, dayPart }: Parts): Rule {
  const [last] = end?.clocks ?? [];
  if (!clock || !last) return rule;
  const [from = 0] = readingsOf(startOfRange(clock, last), dayPart);
  const step = stepOf(rule) / SECOND;
  const steps = (endOfRange(from, last) - from) / step;
  const length = step < 3600 ? Math.ceil(steps) : Math.floor(steps) + 1;
  const times = Array.from({ length }, (_, count) => from + count * step);
  return { ...rule, FREQ: 'DAILY', INTERVAL: undefined, ...atTimes(times) };
}

export function ruleOf(parts: Parts): Rule {
  const unit = unitOf(parts);
  if (unit === 'second') throw new Refused('tooFrequent');
  const { clocks = [], dayPart } = parts;
  const days = pattern(parts, unit);
  const times = clocks.length > 1 ? atTimes(clocks.map((clock) => readingsOf(clock, dayPart)[0] ?? 0)) : {};
  // Writing it out and reading it back puts it through the checks that a model's rule gets.
  const rule = parseRule(
    writeRule({ FREQ: FREQUENCIES[unit], INTERVAL: parts.interval, COUNT: parts.count, ...days, ...times }),
  );
  return isSubDaily(rule) ? withinHours(rule, parts) : rule;
}
