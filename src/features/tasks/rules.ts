/** Plain commands for team tasks. Anything that could be about the person's own to-dos is left to their schedule. */
import { splitTime } from '../../time/index.js';
import type { ToolContext } from '../../tools/context.js';
import type { Recognized } from '../../tools/feature.js';
import type { Args } from '../../tools/tool.js';
import { COLON, commands, MENTION } from '../commands.js';
import type { Parts } from '../patterns.js';
import { lookUp } from '../team/locate.js';
import { memberOf } from '../team/members.js';
import { changeByName, PERSONAL, PRIORITY, WHO } from './change-rules.js';
import { NONE } from './fields.js';
import { type Filter, matchingTasks } from './matching-tasks.js';
import { statedFields } from './stated-fields.js';
import { TASKS } from './task.js';

const SHOW =
  "(?:(?:show|list|view|see|get)(?: me)? |what(?:'s|'re| is| are) |which are |(?:are there )?any )?(?:all )?(?:of )?(?:the |our )?";
const SHOW_ZH = '(?:查看|列出|显示|看看|看一下|有哪些|有什么)?(?:所有|全部)?的?';
const ANY_ZH = '(?:列表|有哪些|是什么)?';
const STATUS = '(?<status>open|overdue|late|done|completed|finished|closed|in[ -]progress)';

function create({ body = '', team, colon, ...given }: Parts, context: ToolContext): Recognized | undefined {
  const inCommand = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  const args: Args = { ...statedFields(body, context), ...inCommand };
  const forTeam = team || colon !== undefined || String(args.assignee).startsWith('@');
  if (!forTeam && PERSONAL.test(body)) return undefined;
  if (forTeam || context.place.channel || args.priority) return { tool: 'create_task', args };
  // In a DM, "add a task to buy milk" is more likely the person's own business, and must not reach the team by accident.
  return { tool: 'create_todo', args: { title: args.title, todo_date: args.due_at }, doubtful: true };
}

const list = (args: Args): Recognized => ({ tool: 'list_tasks', args });

/** In a DM these words may as well mean the person's own list, which gets them when no team task fits. */
const listOrYield =
  (fixed: Args, filter: (context: ToolContext) => Filter) =>
  async ({ team, ...parts }: Parts, context: ToolContext): Promise<Recognized> => ({
    ...list({ ...fixed, ...parts }),
    doubtful: !team && !context.place.channel && (await matchingTasks(context, filter(context))).length === 0,
  });

const KIND = `(?:${PRIORITY}(?:[ -]priority)? )?(?<team>team |shared )?task(?: for ${WHO})?`;
const KIND_ZH = `(?<team>团队|共享)?任务(?:给 ?${WHO})?`;
const NEW = '(?:(?:(?:add|create) (?:an? )?|(?:make|open|file) an? )(?:new )?|new )';
const NEW_ZH = '(?:新建|创建|建立|添加|新增|加|建|新)(?:一?[个项条])?';

const addOrList = commands([
  [
    [
      `${NEW}?${KIND}(?<colon>${COLON})(?<body>.*?)`,
      `${NEW}${KIND}(?:,? (?:to |called |named |titled )?(?!lists?\\b)(?<body>.+?))?`,
      `add (?<body>.{1,300}?) to (?:the |our )?(?<team>team)(?:'s)? (?:tasks|task list|board)`,
      `assign (?<assignee>${MENTION}) (?:a task )?to (?<body>.+?)`,
      `(?:assign|give) (?<assignee>${MENTION}) a (?:new )?task(?:${COLON}(?<body>.+?))?`,
      `(?:${NEW_ZH})?${KIND_ZH}(?<colon>${COLON})(?<body>.*?)`,
      `${NEW_ZH}${KIND_ZH}(?:[, ] ?(?<body>.+?))?`,
      `给 ?(?<assignee>${MENTION}) ?(?:${NEW_ZH}|(?:分配|指派|安排)(?:一?[个项])?)任务[:, ]{0,2}(?<body>.*?)`,
    ],
    create,
  ],
  [
    [
      `${SHOW}my (?:${STATUS} )?(?<team>team )?tasks`,
      "what(?:'s| is) assigned to me|what am i working on|(?:which|what) tasks are (?:mine|assigned to me)",
      `${SHOW_ZH}(?:我的|分配给我的|我负责的)(?<team>团队)?任务${ANY_ZH}`,
      '我有(?:哪些|什么)(?<team>团队)?任务',
    ],
    listOrYield({ assignee: 'me' }, ({ person }) => ({ assigned: memberOf(person) })),
  ],
  [[`${SHOW}unassigned tasks`, `${SHOW_ZH}(?:未分配|没人认领)的?任务${ANY_ZH}`], () => list({ assignee: NONE })],
  [
    ["(?:what(?:'s| is) |anything )?overdue", '已?逾期'],
    listOrYield({ status: 'overdue' }, () => ({ status: 'overdue' })),
  ],
  [
    [
      `${SHOW}(?:${STATUS} |${PRIORITY}(?:[ -]priority)? )?(?:team(?:'s)? )?tasks(?: (?:for|of|assigned to) ${WHO})?`,
      `(?:what|which) (?:team )?tasks are ${STATUS}`,
      "what(?:'s| is) the team working on",
      `what(?:'s| is) (?<assignee>${MENTION}) (?:working on|on|doing)`,
      `${SHOW}(?<assignee>${MENTION})'s (?:${STATUS} )?tasks`,
      `(?:show|view|open) task (?<query>#?\\d{1,9})`,
      `(?:search|find) (?:the )?(?:team )?tasks (?:for|about) (?<query>.{1,200}?)`,
      `${SHOW_ZH}(?:(?<status>已?逾期|已?过期|已?完成|进行中)的?|未完成的?)?(?:团队的?)?任务${ANY_ZH}`,
      `${SHOW_ZH}(?<assignee>${MENTION}) ?(?:的任务${ANY_ZH}|在[做忙]什么|有(?:哪些|什么)任务)`,
      '查看任务 ?(?<query>#?\\d{1,9})',
    ],
    list,
  ],
  [
    ["who(?:'s| is) (?:working on|doing|on) (?<query>.{1,200}?)", '谁在?(?:负责|做)(?<query>.{1,200}?)'],
    async ({ query = '' }, context) => ((await lookUp(context, TASKS, query)).sure ? list({ query }) : undefined),
  ],
  [
    `${SHOW}(?<team>team )?tasks due (?<due>.{1,60}?)`,
    ({ team, due = '' }, { place }) =>
      splitTime(due).phrase ? { ...list({ due }), doubtful: !team && !place.channel } : undefined,
  ],
]);

export const rules = async (text: string, context: ToolContext): Promise<Recognized | undefined> =>
  (await addOrList(text, context)) ?? changeByName(text, context);
