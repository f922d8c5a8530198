/** Reads a phrase that repeats, or one that gives the time of a series that is already known. */
import { type Day, dayOf, instantAt, toDay, toIso, wallClock } from '../calendar.js';
import { has, namesDay, type Parts } from '../parts.js';
import { type InstantReading, type Known, type Reading, Refused } from '../reading.js';
import { firstAfter, isElapsed, timesOfDay, untilOf, writeUntil } from '../recurrence.js';
import { isSubDaily, parseRule, type Rule, stepOf, WEEKDAY_CODES, writeRule } from '../rrule.js';
import { type TimeContext, zoneOf } from '../time-context.js';
import { SECOND, SECONDS_A_DAY } from '../units.js';
import { endOfRange, timesOf } from './clock.js';
import { type Outlook, resolveDays, withoutPair } from './day.js';
import { moved, readOnce, zoneFor } from './once.js';
import { atTimes, codesOf, ruleOf } from './rule.js';

/** The words of a repeating phrase that say when it starts, as opposed to which days it falls on. */
function startOf(parts: Parts, { FREQ }: Rule): Parts | undefined {
  if (parts.start || !parts.repeats) return parts.start ?? (namesDay(parts) ? parts : undefined);
  const { dayOffset, weekOffset, monthOffset, yearOffset, ahead, year, month, days } = parts;
  const dated = FREQ === 'YEARLY' ? Boolean(year) : FREQ !== 'MONTHLY' || Boolean(month);
  const start = { dayOffset, weekOffset, monthOffset, yearOffset, ahead, ...(dated && { year, month, days }) };
  return namesDay(start) ? start : undefined;
}

/** "Tuesday", said of a series on Mondays, moves the series. */
function corrected(rule: Rule, { weekdays, days, month }: Parts): Rule {
  const BYDAY = weekdays && !days ? codesOf(weekdays) : [];
  if (rule.FREQ === 'WEEKLY' && rule.BYDAY && BYDAY.some((day) => !rule.BYDAY?.includes(day)))
    return { ...rule, BYDAY };
  const other = days && !month && rule.BYMONTHDAY && !days.every((day) => rule.BYMONTHDAY?.includes(day));
  return other ? { ...rule, BYMONTHDAY: days } : rule;
}

function endOf({ end, lasts }: Parts, rule: Rule, first: number, outlook: Outlook, zone: string): number | undefined {
  if (lasts && (isSubDaily(rule) || !lasts.seconds)) {
    const { day } = wallClock(first, zone);
    if (lasts.seconds) return moved(first, lasts, outlook.context);
    return instantAt(day.add({ months: lasts.months, days: lasts.days }), 0, zone) - SECOND;
  }
  if (end && namesDay(end)) return instantAt(resolveDays(end, outlook).to, timesOf(end)[0] ?? SECONDS_A_DAY - 1, zone);
  const [clock] = end?.clocks ?? [];
  if (!clock || !isSubDaily(rule)) return undefined;
  const { day, seconds } = wallClock(first, zone);
  return instantAt(day, endOfRange(seconds, clock), zone);
}

function bounded(rule: Rule, until: number | undefined, first: number, zone: string): string {
  const last = until ?? untilOf(rule, zone);
  if (first > last) throw new Refused('past');
  return writeRule({ ...rule, UNTIL: Number.isFinite(last) ? writeUntil(last) : undefined });
}

/** A series by elapsed time starts one step from now, unless the phrase says when. */
function readElapsed(parts: Parts, rule: Rule, context: TimeContext, known: Known): Reading {
  const { end, lasts, ...when } = { ...parts, ...parts.start };
  const stated = namesDay(when) || has(when, 'clocks', 'dayPart', 'instant', 'shift') || known.at;
  const read = stated ? readOnce(when, context, known) : undefined;
  const startsNow = !read || (read.kind === 'day' && when.dayOffset === 0);
  const first = startsNow ? context.now + stepOf(rule) : read.kind === 'instant' ? Date.parse(read.at) : undefined;
  if (first === undefined) {
    if (read?.kind !== 'day' || end || lasts || !parts.start) throw new Refused('unread');
    return { ...read, recurrence: writeRule(rule) };
  }

  const zone = end || lasts || rule.UNTIL ? zoneFor(parts, context) : (context.timezone ?? 'UTC');
  const today = wallClock(context.now, zone).day;
  // "Every hour today" ends with the day.
  const bounds = startsNow && read ? { end: { dayOffset: 0 }, ...parts } : parts;
  const until = endOf(bounds, rule, first, { today, earliest: today, context }, zone);
  return { kind: 'instant', at: toIso(first, context.timezone), recurrence: bounded(rule, until, first, zone) };
}

/** The first occurrence on or after `from`. The interval counts from it, so "every other Monday" starts this Monday. */
function firstOf(rule: Rule, from: Day, time: number, zone: string, after: number): number {
  const open = { ...rule, INTERVAL: isSubDaily(rule) ? rule.INTERVAL : 1, COUNT: undefined };
  const first = firstAfter(open, { day: from, seconds: time }, zone, after);
  if (first === undefined) throw new Refused('impossible');
  return first;
}

/** The instant that a phrase takes over from ISO text, from elapsed time or from what was known. */
function givenInstant(parts: Parts, context: TimeContext, known: Known): number | undefined {
  const { instant, ahead, shift } = parts;
  const kept = known.at ? Date.parse(known.at) : undefined;
  if (!shift) return instant ?? (ahead?.seconds ? moved(context.now, ahead, context) : kept);
  if (kept === undefined || namesDay(parts) || has(parts, 'repeats', 'clocks')) throw new Refused('unread');
  return moved(kept, shift, context);
}

/** The rule and the time of day, made to agree. A time that the rule does not have replaces the rule's own. */
function timed(rule: Rule, wanted: number | undefined, sameInstant: (time: number) => boolean): [Rule, number?] {
  const own = rule.BYHOUR ? timesOfDay(rule, 0) : [];
  if (wanted === undefined) return [rule, own[0]];
  const meant = own.find(sameInstant);
  if (meant !== undefined || isSubDaily(rule)) return [rule, meant ?? wanted];
  // Friday at midnight is the first minute of Saturday.
  const nextDay = (code: string) => WEEKDAY_CODES[(WEEKDAY_CODES.indexOf(code) + 1) % 7] ?? code;
  const BYDAY = wanted >= SECONDS_A_DAY && rule.FREQ === 'WEEKLY' ? rule.BYDAY?.map(nextDay) : rule.BYDAY;
  return [{ ...rule, BYDAY, BYHOUR: undefined, BYMINUTE: undefined }, wanted % SECONDS_A_DAY];
}

function readByClock(parts: Parts, stated: Rule, context: TimeContext, known: Known): Reading {
  const zone = parts.zone ? zoneFor(parts, context) : (stated['X-TZID'] ?? zoneOf(context));
  // A bare offset does not say when the clocks change.
  if (/^[+-]/.test(zone)) throw new Refused('unread');
  const today = wallClock(context.now, zone).day;
  const outlook = { today, earliest: today, context };

  const instant = givenInstant(parts, context, known);
  const given = instant === undefined ? undefined : wallClock(instant, zone);
  const start = parts.ahead?.seconds ? undefined : startOf(parts, stated);
  const span = start && resolveDays(start, outlook);
  const keptDay = known.date && !parts.instant ? toDay(known.date) : (given?.day ?? today);
  const from = span?.from ?? (parts.repeats && known.recurrence ? today : keptDay);

  const [wanted, otherwise] =
    parts.repeats && stated.BYHOUR ? [] : timesOf({ ...parts, edge: undefined }, given?.seconds);
  const [rule, time] = timed(
    parts.zone ? { ...stated, 'X-TZID': zone } : stated,
    wanted,
    (own) => instantAt(from, own, zone) === instantAt(from, wanted ?? 0, zone),
  );
  const after = time === undefined ? instantAt(today, 0, zone) - 1 : context.now - SECOND;
  const first = firstOf(rule, from, time ?? 0, zone, after);

  // "Every day next week" and "every hour from 9 to 5 tomorrow" end with those days.
  const confined =
    span &&
    parts.repeats &&
    !parts.start &&
    (!span.from.equals(span.to) || parts.unit === 'hour' || parts.unit === 'minute');
  const until = confined ? instantAt(span.to, SECONDS_A_DAY - 1, zone) : endOf(parts, rule, first, outlook, zone);
  if (time === undefined)
    return { kind: 'day', date: dayOf(first, zone), recurrence: bounded(rule, until, first, zone) };

  // The first occurrence gives the series its time of day, unless the clocks put that one off.
  const putOff = !rule.BYHOUR && !isSubDaily(rule) && wallClock(first, zone).seconds !== time;
  const ownZone = context.timezone ?? zone;
  const reading: InstantReading = {
    kind: 'instant',
    at: toIso(first, ownZone),
    recurrence: bounded(putOff ? { ...rule, ...atTimes([time]) } : rule, until, first, zone),
  };
  if (otherwise !== undefined && otherwise < SECONDS_A_DAY && !rule.BYHOUR)
    reading.other = toIso(firstOf(rule, from, otherwise, zone, after), ownZone);
  if (parts.dayPart && !parts.clocks) reading.vague = true;
  return reading;
}

/** `known.recurrence` is an RRULE here. */
export function readSeries(stated: Parts, context: TimeContext, known: Known): Reading {
  const parts = withoutPair(stated, context);
  if (parts.someTime) throw new Refused('unread');
  const rule = parts.repeats || !known.recurrence ? ruleOf(parts) : corrected(parseRule(known.recurrence), parts);
  return (isElapsed(rule) ? readElapsed : readByClock)(parts, rule, context, known);
}
