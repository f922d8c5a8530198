/** Plain commands that change a team task. */
import { fold } from '../../language/fold.js';
import { timeInFragment } from '../../time/index.js';
import type { ToolContext } from '../../tools/context.js';
import type { Recognized } from '../../tools/feature.js';
import type { Args, Call } from '../../tools/tool.js';
import { commands, MENTION } from '../commands.js';
import { coverage, keywords } from '../matching.js';
import { lookUp, numberIn } from '../team/locate.js';
import { NONE } from './fields.js';
import { openTasks, TASKS } from './task.js';

const TASK = '(?<task>.{1,200}?)';
export const WHO = `(?<assignee>${MENTION}|me|myself|nobody|我)`;
const NAME = `(?<assignee>${MENTION}|[a-z]{2,30})`;
export const PRIORITY = '(?<priority>urgent|high|medium|normal|low|紧急|[高中低])';
export const PERSONAL = /\bmy (?:\w+[ -]){0,2}(?:list|tasks)\b|\bto-?do\b|\bremind|待[办辦]|提醒|我的任[务務]/i;

const CHANGES: [patterns: string[], change: Args][] = [
  [
    [
      `(?:mark|set) ${TASK} (?:as |to )?(?:done|complete|completed|finished)`,
      `(?:done(?: with|:)?|(?:i(?:'ve| have)? )?(?:finished|completed)|finish|complete|close) ${TASK}`,
      `${TASK} (?:is )?(?:done|complete|finished)`,
      `我?(?:完成|做完)了? ?${TASK}`,
      `把? ?${TASK} ?(?:标记为|已经?)?(?:完成|做完|搞定)了?`,
    ],
    { status: 'done' },
  ],
  [
    [`(?:start|started|mark) ${TASK}(?: (?:as )?in progress)`, `start(?:ed)? ${TASK}`, `开始做? ?${TASK}`],
    { status: 'in_progress' },
  ],
  [[`re-?open ${TASK}`, `(?:重新打开|重新开启|重开) ?${TASK}`], { status: 'open' }],
  [[`(?:delete|remove|cancel|drop) ${TASK}`, `(?:删除|删掉|取消) ?${TASK}`], { status: 'deleted' }],
  [[`(?:i(?:'ll| will) )?(?:take|claim) ${TASK}`, `我?来?(?:认领|领取|接手) ?${TASK}`], { assignee: 'me' }],
  [[`unassign ${TASK}`, `取消(?:分配|指派) ?${TASK}`], { assignee: NONE }],
  [[`(?:remove|clear) the (?:due date|deadline) (?:of|from|on) ${TASK}`], { due_at: NONE }],
  [
    [
      `(?:(?:re)?assign|give|hand) ${TASK} to ${WHO}`,
      `(?:re)?assign ${TASK} to ${NAME}`,
      `把? ?${TASK} ?(?:分配|指派|交|转)给 ?${WHO}`,
      `(?:make|set|mark|change) ${TASK}(?:'s)? (?:priority )?(?:to |as )?${PRIORITY}(?: priority)?`,
      `把? ?${TASK} ?的?(?:优先级)?[设改][为成] ?${PRIORITY}(?:优先级)?`,
      `rename ${TASK} (?:to|as) (?<new_title>.+?)`,
      `把? ?${TASK} ?(?:改名|重命名)为 ?(?<new_title>.+?)`,
      `(?:make )?${TASK} (?:is )?due (?<due_at>.{1,80}?)`,
      `(?:move|postpone|push|reschedule) ${TASK} (?:to|until) (?<due_at>.{1,80}?)`,
      `把? ?${TASK} ?的?(?:截止(?:时间|日期)?)?(?:改|推迟|延期)[到至] ?(?<due_at>.{1,80}?)`,
    ],
    {},
  ],
];

/** "Is the checklist done?" has every word of a command. */
const ASKS = /^(?:is|are|was|has|have|did|when|why|who)\b|^(?!(?:can|could|would) you\b).*\?$|吗.?$/s;
const NOT_QUITE = /(?:\b(?:not|never|almost|nearly|half)|n't|[没未快]有?)$/;
const TASK_WORD =
  /^(?:the )?(?:(?:team )?task:? )?|(?: team)? task$|^(?:团队|團隊)?任[务務][:： ]?|的?(?:团队|團隊)?任[务務]$/gi;

type Select = (reference: string, context: ToolContext) => Promise<{ task?: string; doubtful?: boolean } | undefined>;

/** The ways to change a task, for any way of telling which one is meant. */
function changes(select: Select) {
  const read = commands(
    CHANGES.map(([patterns, change]) => [
      patterns,
      async ({ task = '', ...parts }, context) => {
        const found = await select(task, context);
        return (
          found && { tool: 'update_task', args: { task: found.task, ...change, ...parts }, doubtful: found.doubtful }
        );
      },
    ]),
  );
  return async (text: string, context: ToolContext): Promise<Recognized | undefined> =>
    ASKS.test(fold(text)) ? undefined : read(text, context);
}

/** A team task is meant by its number, by being called one, or by most of its title. */
export const changeByName = changes(async (reference, context) => {
  if (PERSONAL.test(reference) || NOT_QUITE.test(fold(reference))) return undefined;
  const task = reference.replace(TASK_WORD, '');
  const called = /\btask\b|任[务務]/i.test(reference);
  if (/^(?:the )?team task\b|^团队任务|^團隊任務/i.test(reference)) return { task };
  if (numberIn(task)) {
    // A bare number, or one that no task has, may be a line of the person's own list.
    const marked = called || /^[#＃]/.test(task);
    return marked ? { task, doubtful: !(await lookUp(context, TASKS, task)).sure } : undefined;
  }
  const { found, sure } = await lookUp(context, { ...TASKS, shelves: [openTasks] }, task);
  return sure && found.some(({ item }) => called || coverage(keywords(item.title), task) >= 0.6) ? { task } : undefined;
});

const changeByPronoun = changes(async (reference) =>
  /^(?:it|that|this|它|这个|這個)$/i.test(reference) ? {} : undefined,
);

/** "Assign it to @ben" or "make it Friday", just after a receipt. */
export async function followUp(
  text: string,
  { task, board, due }: Args,
  context: ToolContext,
): Promise<Call | undefined> {
  const due_at = timeInFragment(text);
  const change = (await changeByPronoun(text, context))?.args ?? (due_at && { due_at });
  return change ? { tool: 'update_task', args: { ...change, task, board, was_due: due } } : undefined;
}
