import fc from 'fast-check';
import { expect, test } from 'vitest';
import { payloadOf, split } from '../../adapters/discord/outbound/render.js';
import { messageProblems } from '../support/discord/limits.mjs';
import { reader } from '../support/discord/reading.mjs';

const SEEDED = { seed: 20270304, numRuns: 300 };
const content = (kind, text, look = {}) => payloadOf({ kind, text, language: 'en' }, look).body.content;
const read = reader({ users: new Map() }, 'UTC');
const pieces = (...all) => fc.array(fc.constantFrom(...all), { maxLength: 30 });
const MARKUP = [
  ...['*', '**', '_', '~~', '||', '`', '```', '\\', '> ', '# ', '-# ', '- ', '1. '],
  ...['[a](', ')', '<', '>', '\n', ' ', 'a', '提醒'],
];

test("people's text reads as they wrote it, whatever markup it holds", () => {
  fc.assert(
    fc.property(pieces(...MARKUP, '<@1>', '<t:1:R>', '@everyone', 'https://example.com/a_b_c'), (parts) => {
      expect(read(content('list', [...parts, 'z']))).toBe(`${parts.join('')}z`.trim());
    }),
    SEEDED,
  );
});

test('a time is read back in the zone it was set in, and otherwise shown to a channel in each reader’s own', () => {
  const text = ['due ', { text: 'Thu 4 Mar at 11:00', time: 1_804_176_000_000 }];
  expect(content('receipt', text, { shared: true })).toBe('✅ due Thu 4 Mar at 11:00 (<t:1804176000:R>)');
  expect(content('list', text)).toBe('due Thu 4 Mar at 11:00 (<t:1804176000:R>)');
  expect(content('list', text, { shared: true })).toBe('due <t:1804176000:f>');
});

test.each([
  ['__bold__ _slanted_ ~~gone~~ `a*b`', '**bold** *slanted* ~~gone~~ `a*b`'],
  ['# Title\n#### Small', '# Title\n\n**Small**'],
  ['3. three\n   - inner\n4. four', '3. three\n  - inner\n4. four'],
  ['- [x] done\n- [ ] open', '- ☒ done\n- ☐ open'],
  ['> one\n> > two', '> one\n> two'],
  ['~~~js\nif (a < b) run(`x`);\n~~~', '```js\nif (a < b) run(`x`);\n```'],
  [
    '[docs](https://example.com/a_(b)) ![chart](https://example.com/c.png)',
    '[docs](<https://example.com/a_%28b%29>) [chart](<https://example.com/c.png>)',
  ],
  ['see https://example.com/a_b.', 'see <https://example.com/a_b>.'],
  ['[run](javascript:alert(1))', 'run'],
  ['R&amp;D <@1> ||x|| snake_case', 'R&D \\<@1\\> \\|\\|x\\|\\| snake\\_case'],
  [
    '| Leave | Days |\n|---|--:|\n| **年假** | 25 |\n| Sick | 10 |',
    '```\nLeave  Days\n-----  ----\n年假     25\nSick     10\n```',
  ],
  [
    `| Name | Note |\n|---|---|\n| Ana | ${'long '.repeat(12)}note |`,
    `- **Name:** Ana · **Note:** ${'long '.repeat(12)}note`,
  ],
])('prose %j is put in Discord’s dialect', (markdown, expected) => {
  expect(content('prose', markdown)).toBe(expected);
});

test.each(['✅', '**✅**', '> ✅', ':white_check_mark:', '✔️', '\u200b✅', '`✅`', 'Sure.\n✅✅'])(
  'prose that opens with %j does not pass for a receipt',
  (opening) => {
    expect(content('prose', `${opening} Reminder set: pay rent`)).not.toMatch(/✅|check.?_mark|^[✓✔]/m);
  },
);

test('any Markdown becomes messages that Discord takes', () => {
  const markdown = pieces(
    ...MARKUP,
    '| a | b |\n|-|-|\n',
    `| ${'x'.repeat(50)} |\n`,
    '|a|\n'.repeat(100),
    '😀'.repeat(400),
    '<b>',
    '*_'.repeat(200),
  );
  fc.assert(
    fc.property(markdown, (parts) => {
      for (const part of split({ kind: 'prose', text: parts.join(''), language: 'en' }))
        expect(messageProblems(payloadOf(part, { notify: '1'.repeat(20), draft: true }).body)).toEqual([]);
    }),
    SEEDED,
  );
});

test.each(['>', '> ', '- ', '[', '*a', '`', 'http://', '1', '<a '])('16,000 characters of %j are converted', (unit) => {
  for (const kind of ['prose', 'list']) {
    const parts = split({ kind, text: `${unit.repeat(16_000 / unit.length)}z`, language: 'en' });
    expect(parts.flatMap((part) => messageProblems(payloadOf(part).body))).toEqual([]);
  }
});
