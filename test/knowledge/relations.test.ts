import { expect, test } from 'vitest';
import { conversation } from '../support/conversation.js';
import { inChannel, withModel } from '../support/workspace.js';
import { attach } from './files.js';

const ATLAS = '# Launch\n\nThe rollout of Atlas is led by Mira Patel. See [the runbook](runbook.md).';

test('headings, links, names and who saved it are related with no model, two hops out', async () => {
  const chat = await conversation();
  await chat.say('save this', { ...inChannel('ana'), ...attach({ 'atlas-plan.md': ATLAS }) });
  const { text } = await chat.say('what do we know about mira?');
  expect(text).toContain('atlas-plan.md → mentions → Mira Patel (atlas-plan.md, Launch)');
  expect(text).toContain('atlas-plan.md → links to → runbook.md');
  expect(text).toContain('atlas-plan.md → has section → Launch');
  expect(text).toContain('ana → saved → atlas-plan.md');
  expect(text).toContain('is led by Mira Patel');
});

test('a Chinese name is found with nothing to mark it', async () => {
  const chat = await conversation();
  await chat.say('保存', attach({ '分工.txt': '新项目由王芳负责，详见《上线清单》。' }));
  const { text } = await chat.say('我们对王芳了解多少');
  expect(text).toContain('分工.txt → 提到 → 王芳');
  expect(text).toContain('分工.txt → 提到 → 上线清单');
});

test('a task is in the graph and in search until it is undone', async () => {
  const chat = await conversation();
  await chat.say('create a task for @ben: renew the certificate', inChannel('ana'));
  expect((await chat.say('what do we know about ben', { user: 'cy' })).text).toMatch(
    /ben → .* → .*renew the certificate/,
  );
  expect((await chat.say('我们对 ben 了解多少', { user: 'dee' })).text).toContain('ben → 负责 → renew');
  await chat.say('undo', inChannel('ana'));
  expect((await chat.say('search for certificate', { user: 'cy' })).text).toMatch(/found nothing/);
});

test('a model adds typed relations once, off the reply path, and only between names in the text', async () => {
  const { model, chat } = await withModel();
  await chat.say('save this', attach({ 'atlas-plan.md': ATLAS }));
  expect(model.requests).toHaveLength(0);

  model.will(
    { status: 401 },
    'Here: [{"from": "Mira Patel", "type": "LEADS", "to": "Atlas"}, {"from": "Zed", "type": "funds", "to": "Atlas"}, {"fr',
  );
  for (const minute of [1, 2, 3]) await chat.until(`2027-03-04T10:0${minute}:00-05:00`);
  expect(model.requests).toHaveLength(2);

  await chat.say('what do we know about Atlas');
  const prompt = JSON.stringify(model.requests.at(-1));
  expect(prompt).toContain('Mira Patel → leads → Atlas');
  expect(prompt).not.toContain('Zed');
});
