import { describe, expect, test } from 'vitest';
import { splitTime, timeInAnswer, timeInFragment } from '../../src/time/index.js';
import { read, table } from './context.js';

describe('a request', () => {
  test.each(
    table(`
    at 5 call mum => call mum => 03-04 17:00
    to wake up at 6 => to wake up => 03-04 18:00
    tomorrow to call Sam at 3pm => to call Sam => 03-05 15:00
    to check in tomorrow at 9am => to check in => 03-05 09:00
    to turn the oven on at 6pm => to turn the oven on => 03-04 18:00
    to take bus 9 tomorrow at 8 => to take bus 9 => 03-05 08:00
    to buy 2-3 apples at 5pm => to buy 2-3 apples => 03-04 17:00
    to look at 3 flats tomorrow => to look at 3 flats => 03-05
    to meet Jan at 5 Main Street tomorrow => to meet Jan at 5 Main Street => 03-05
    to go to the 5th floor at noon => to go to the 5th floor => 03-04 12:00
    to add 1/2 cup of sugar on 3/9 => to add 1/2 cup of sugar => 03-09
    to read John 3:16 tomorrow => to read John 3:16 => 03-05
    to call April in May => to call April => 05-01..05-31
    to sit in the sun tomorrow => to sit in the sun => 03-05
    to buy Christmas presents on Saturday => to buy Christmas presents => 03-06
    to open https://example.com/2027/03/09?t=10:30 at 4pm => to open https://example.com/2027/03/09?t=10:30 => 03-04 16:00
    at 8pm to watch "Friday at noon" => to watch "Friday at noon" => 03-04 20:00
    to watch Saturday Night Live at 11pm => to watch Saturday Night Live => 03-04 23:00
    to send the weekly report on Friday at 4 => to send the weekly report => 03-05 16:00
    to check every door at 9pm => to check every door => 03-04 21:00
    to run for 30 minutes at 5pm => to run for 30 minutes => 03-04 17:00
    to take pills after dinner at 7pm => to take pills after dinner => 03-04 19:00
    to review Monday's slides at 4pm => to review Monday's slides => 03-04 16:00
    tomorrow to book the 7pm table => to book the 7pm table => 03-05
    at 5pm to buy tickets for Friday => to buy tickets for Friday => 03-04 17:00
    at 5pm that the party is on Friday => that the party is on Friday => 03-04 17:00
    at 9am to plan next week => to plan next week => 03-05 09:00
    at six about the meeting at seven => about the meeting at seven => 03-04 18:00
    15 minutes before my meeting at 3pm => my meeting => 03-04 14:45
    cancel my 3pm reminder => cancel my reminder => 03-04 15:00
    after lunch to call Bo => to call Bo => unread
    every full moon to howl => to howl => unread
    to call Sam at 3pm or 4pm => to call Sam => unread
    to call Sam the day after the party at 3pm => to call Sam => unread
    to pack on Friday 2 days before the trip => to pack => unread
    to call Sam tomorrow at 25:00 => to call Sam => impossible
    明天提醒我下午三点开会 => 提醒我开会 => 03-05 15:00
    提醒我明天下午3点买一点水果 => 提醒我买一点水果 => 03-05 15:00
    下午三点提醒我准备明天的会议 => 提醒我准备明天的会议 => 03-04 15:00
    提醒我明天三点整理房间 => 提醒我整理房间 => 03-05 15:00
    提醒我晚上八点听日语 => 提醒我听日语 => 03-04 20:00
    set a weekly reminder for Friday at 4 => set a reminder => 03-05 16:00
    提醒我明天坐3号线 => 提醒我坐3号线 => 03-05
    提醒我晚上8点看一下周报 => 提醒我看一下周报 => 03-04 20:00
    明天9点提醒我参加每周例会 => 提醒我参加每周例会 => 03-05 09:00
    每周一早上九点交周报 => 交周报 => 03-08 09:00
    十分鐘後提醒我關火 => 提醒我關火 => 03-04 10:10`),
  )('%s', (text, title, time) => {
    const { rest, phrase } = splitTime(text);
    expect([rest, read(phrase)]).toEqual([title, time]);
  });

  test.each([
    'to buy 2 tickets for room 101',
    'to ask May about the sun cream',
    'to get a second opinion',
    'to upgrade to v2.10',
    'to call Sam at 3pm about the meeting at 4pm',
    '提醒我早点睡',
  ])('"%s" does not say when', (text) => expect(splitTime(text)).toEqual({ rest: text }));
});

describe('an answer', () => {
  test.each(
    table(`
    ok 6pm => 03-04 18:00
    how about 5? => 03-04 17:00
    no wait, Tuesday, not Monday => 03-09
    not Monday, Tuesday => 03-09
    3pm, no, 4pm => 03-04 16:00
    I'd like it on the 5th please => 03-05
    I can't do Monday, make it Tuesday => 03-09
    Monday doesn't work, let's do Tuesday at 3 => 03-09 15:00
    I have a class first, so say 4:30 => 03-04 16:30
    tomorrow, maybe around 3 => 03-05 15:00
    my preferred time is 4pm => 03-04 16:00
    时间定在四点 => 03-04 16:00
    tomorrow after the standup => unread
    不是周一，是周二 => 03-09
    就定在明天早上九点好了 => 03-05 09:00
    明天三点可以吗 => 03-05 15:00`),
  )('%s', (text, time) => expect(read(timeInAnswer(text))).toBe(time));

  test.each([
    'what will the weather be tomorrow at 5pm?',
    'is the office open on Friday',
    'buy milk tomorrow at 5pm',
    'make me a booking at the spa for 6pm',
    'lunch with Sam at noon',
    'I have a meeting at 3pm',
    'I had a great run this morning',
    "it's a lovely day today",
    'my sister arrives Friday',
    'the deploy is set for 4pm',
    'btw the build will be ready by 5pm, looks good',
    'standup moved to 10am, fine by me',
    "Kim's flight lands at 9pm so that is good",
    'she wants it by 5pm',
    '部署定在下午四点',
    '老板明天就回来',
    'see you tomorrow',
    'good morning',
    'the second one',
    '2 tickets',
    '明天天气怎么样',
    '我明天要出差',
  ])('"%s" is not one', (text) => expect(timeInAnswer(text)).toBeUndefined());
});

test('a fragment is a time and filler, and nothing more', () => {
  expect(['and Friday?', 'actually make it 4', '改成四点', '那明天呢'].map(timeInFragment)).toEqual([
    'Friday',
    '4',
    '四点',
    '明天',
  ]);
  expect(timeInFragment('the shop shuts at 4')).toBeUndefined();
});
