/** The plain commands, in English and Chinese. Patterns see Simplified characters only. */
import { fold } from '../../language/fold.js';
import type { ToolContext } from '../../tools/context.js';
import type { Recognized } from '../../tools/feature.js';
import { COLON, commands } from '../commands.js';
import { unquoted } from '../loose.js';
import { formatOf } from './reading/formats.js';
import { cameWithFiles, fileCalled } from './tools/attachments.js';
import { LATEST } from './tools/read-file.js';
import { Visible } from './tools/visible.js';

const FILE = '(?:files?|doc(?:ument)?s?|attachments?|pdfs?|spreadsheets?|reports?)';
const DOCUMENT = '(?:file|doc(?:ument)?|note)';
const THIS = `(?:(?:this|that|these|those|it|them)(?: ${FILE})?|(?:the|my) (?:attached |last |uploaded )?${FILE})(?: (?:above|i (?:just )?(?:sent|uploaded|shared)))?`;
const BASE = "(?:the |our |my |the team's )?(?:knowledge(?: ?base)?|kb|library|doc(?:ument)?s|files|notes)";
const SAVE = '(?:save|store|index|ingest)';

const ZH_FILE = '(?:文件|文档|档案|附件|资料|笔记|报告|表格|pdf)';
const ZH_THIS = `(?:(?:这|那|刚才的?|上面的)(?:个|份|些|篇)?${ZH_FILE}?|${ZH_FILE}|它)`;
const ZH_BASE = '(?:知识库|资料库|文档|文件|资料)';
const ZH_SAVE = '(?:保存|储存|存储|收录|存)(?:一下|下来|起来|下)?';
const ZH_SEARCH = '(?:搜索|搜寻|检索|查找|搜)(?:一下|下)?';
const ZH_LOOK = `(?:${ZH_SEARCH}|(?:查询|查|找)(?:一下|下)?)`;
const ZH_SUMMARIZE = '(?:总结|概括|摘要|归纳)(?:一下|下)?';
const ZH_DELETE = '(?:删除|删掉|移除)';

/** What other features keep. "Search my reminders" is theirs. */
const ELSEWHERE =
  /^(?:(?:for|in|all|my|the) )+(?:\w+ )?(?:reminders?|to-? ?dos?|schedule|calendar|memor(?:y|ies))\b|^(?:reminders?|to-?dos?)\b|提醒|待办|日程/;
const ASKS_TO_SAVE = new RegExp(`\\b${SAVE} ${THIS}\\b|\\bto (?:the |our )?knowledge ?base|保存|储存|存一下|存到`);
const NEGATION = /\b(?:not|never|no)\b|n't\b|[不别]/;
const QUESTION = /^(?:what|who|where|when|which|why|how)\b.{8}|(?:是什么|是多少|是谁|在哪里?|怎么\S{1,9})\??$/;
const NOT_FOR_DOCUMENTS =
  /\b(?:my|me|you|your|weather|forecast|today|tonight|tomorrow|time is it|about|due|remind\w*|to-? ?dos?|schedule|calendar)\b|[我你]|天气|[今明后]天|提醒|待办|日程/;

const isFileName = (text = '') => /\.\w+$/.test(text) && formatOf(text) !== undefined;

const searchFor = (query: string | undefined, { services }: ToolContext): Recognized => ({
  tool: services.options.embeddings ? 'hybrid_search' : 'search_knowledge',
  args: { query: unquoted(query) },
});
const read = (file: string, query = 'summary'): Recognized => ({ tool: 'search_knowledge', args: { query, file } });
const remove = (title?: string): Recognized => ({ tool: 'delete_document', args: { title: unquoted(title) } });

const plainCommands = commands([
  [
    [
      `${SAVE}(?: ${THIS})?(?: (?:to|in|into) ${BASE})?(?: for (?:later|me|us|the team))?`,
      `(?:add|put|upload) ${THIS} (?:to|in|into) ${BASE}|(?:keep|remember) (?:this|that|these) ${FILE}`,
      `${SAVE} (?:a |this )?(?:note|document)`,
      `${SAVE} ${THIS} as (?:an? ${DOCUMENT}|(?<title>[^:\\n]{1,200}?))`,
      `${ZH_SAVE}${ZH_THIS}?(?:到${ZH_BASE}里?)?|把?${ZH_THIS}(?:${ZH_SAVE}|(?:保存|存|添加|加|放)[到入进]${ZH_BASE}里?)`,
      `把?${ZH_THIS}?(?:保存|储存|另存|存)为 ?(?<title>[^:\\n]{1,200}?)`,
    ],
    ({ title }) => ({ tool: 'save_document', args: { title: unquoted(title) } }),
  ],
  [
    [
      `(?:${SAVE}|add|create) (?:a |this )?(?:note|document) (?:called|titled|named) (?<title>[^:\\n]{1,200}?)${COLON}(?<content>.+)`,
      `${SAVE} (?:this )?as (?<title>(?!a note)[^:\\n]{1,200}?)${COLON}(?<content>.+)`,
      `(?:${SAVE}(?: this| the following)?(?: as)?(?: a)?(?: note| document)?(?: to ${BASE})?|(?:(?:add|take) (?:a )?)?note)${COLON}(?<content>.+)`,
      `${SAVE} (?:a |this )?note (?:that|saying) (?<content>.+)`,
      `(?:${ZH_SAVE}(?:这个|这条|一条)?(?:笔记|文档)?|(?:添加|记个?)?笔记)${COLON}(?<content>.+)`,
    ],
    ({ title, content }) => ({ tool: 'save_document', args: { title: unquoted(title), content } }),
  ],
  [
    `(?:${SAVE} |${ZH_SAVE} ?)(?<title>.{1,200}?)`,
    ({ title = '' }, context) => fileCalled(context, title) && { tool: 'save_document', args: { title } },
  ],
  [
    [
      `(?:(?:list|show)(?: me)?(?: all)?(?: of)? )?(?:the |my |our )?(?:saved |shared |team )?(?:doc(?:ument)?s|files|notes)(?: (?:named|called|matching) (?<title>.{1,200}?))?`,
      `(?:what|which) (?:doc(?:ument)?s|files|notes) (?:do (?:i|we|you) have|are (?:there|saved)|have (?:i|we|you) saved)|what(?:'s| is) in ${BASE}`,
      `(?:列出|查看|显示|看看)(?:一下)?(?:所有的?|全部|我的|我们的|已保存的){0,2}(?:名为(?<title>.{1,200}?)的)?(?:文档|文件|笔记)(?:列表)?`,
      `(?:我的)?(?:文档|文件)列表|我的(?:文档|文件|笔记)|(?:我们?|知识库里?)?(?:有|保存了)(?:哪些|什么)(?:文档|文件|笔记)`,
    ],
    ({ title }) => ({ tool: 'list_documents', args: { title: unquoted(title) } }),
  ],
  [
    [
      `(?:delete|remove) (?:an? |the |my |this |that )?${DOCUMENT}(?::? (?:called |named |titled )?(?<title>.{1,200}?))?(?: from ${BASE})?`,
      `(?:delete|remove) (?:the |my )?(?<title>.{1,200}?) (?:from ${BASE}|document)`,
      `${ZH_DELETE}(?:这个|那个)?(?:文档|文件|档案|笔记)[: ]{0,2}(?<title>.{0,200}?)`,
      `把(?:文档|文件|档案|笔记) ?(?<title>.{1,200}?) ?${ZH_DELETE}`,
    ],
    ({ title }) =>
      ELSEWHERE.test(fold(title?.replace(/^.*\b(?:from|on|off) /, '') ?? '')) ? undefined : remove(title),
  ],
  [
    `(?:(?:delete|remove) |${ZH_DELETE} ?)(?<title>\\S{1,200}?)`,
    ({ title }) => (isFileName(unquoted(title)) ? remove(title) : undefined),
  ],
  [
    [
      `(?:summari[sz]e|sum up|tl;?dr(?: of)?|(?:give me |write )?a summary of|read) (?<what>${THIS})(?: for me)?`,
      `what(?:'s| is) (?:in (?<what>${THIS}))|what (?:does|do|is) (?<which>${THIS}) (?:say|about)`,
      `${ZH_SUMMARIZE}(?<what>${ZH_THIS})(?:的内容)?|把?(?<which>${ZH_THIS})(?:${ZH_SUMMARIZE}|(?:讲|说|写)(?:了|的是)什么)`,
    ],
    ({ what, which }, context) => {
      // A bare "this" may as well be the conversation.
      const saysFile = new RegExp(`${FILE}|${ZH_FILE}`).test(fold(what ?? which ?? ''));
      if (cameWithFiles(context) || (saysFile && context.attachments.length > 0)) return read(LATEST);
      return saysFile || context.attachments.length > 0 ? { ...read(LATEST), doubtful: true } : undefined;
    },
  ],
  [
    `(?:summari[sz]e (?:the )?(?:${DOCUMENT} )?|${ZH_SUMMARIZE}${ZH_FILE}? ?)(?<name>.{1,200}?)`,
    ({ name }, context) => {
      const file = unquoted(name) ?? '';
      if (isFileName(file) || fileCalled(context, file)) return read(file);
      return context.services.model || ELSEWHERE.test(fold(file)) ? undefined : { ...read(file, file), doubtful: true };
    },
  ],
  [
    [
      `(?:what do (?:we|you) know about|(?:what|who)(?:'s| is) (?:related|connected|linked) to) (?<name>.{1,100}?)`,
      '(?:show (?:me )?)?(?:the )?(?:knowledge graph|graph context|relations|connections) (?:for|of|around) (?<name>.{1,100}?)',
      '(?:我们|你)对 ?(?<name>.{1,100}?) ?(?:了解|知道)(?:多少|什么|哪些)',
      '(?:查看|显示)?(?<name>.{1,100}?) ?(?:的(?:知识图谱|关系图|关联)|[和与跟](?:谁|什么)有关系?)',
      '(?:知识图谱|knowledge graph)[: ]{1,2}(?<name>.{1,100}?)',
    ],
    ({ name = '' }) =>
      /^(?:me|myself|my .*|我)$/.test(fold(name))
        ? undefined
        : { tool: 'get_knowledge_graph_context', args: { query: unquoted(name) } },
  ],
  [
    [
      `(?:search|look in|check) (?:in )?${BASE}(?:(?: for| about|:) (?<query>.+?))?`,
      `(?:find|search for|search|look up|look for) (?<query>.{1,500}?) in ${BASE}`,
      `what do(?:es)? ${BASE} say about (?<query>.+?)`,
      `find (?:me )?(?:the |a |any )?(?:doc(?:ument)?s?|files?|notes?) (?:about|on|for|mentioning) (?<query>.+?)`,
      `[在从]${ZH_BASE}[里中]?${ZH_LOOK}[: ]{0,2}(?<query>.+?)`,
      `${ZH_LOOK}(?:知识库[里中]?的?|${ZH_BASE}[: ])[: ]?(?<query>.+?)`,
    ],
    ({ query }, context) => searchFor(query, context),
  ],
  [
    [`(?:search(?: for)?|look up)(?::? (?<query>.+?))?`, `${ZH_SEARCH}[: ]{0,2}(?<query>.*?)`],
    ({ query }, context) => (ELSEWHERE.test(fold(query ?? '')) ? undefined : searchFor(query, context)),
  ],
  [
    `(?:(?:find|look for) |${ZH_LOOK} ?)(?<query>.+?)`,
    ({ query = '' }, context) =>
      ELSEWHERE.test(fold(query)) || context.services.model
        ? undefined
        : { ...searchFor(query, context), doubtful: true },
  ],
]);

export async function rules(text: string, context: ToolContext): Promise<Recognized | undefined> {
  const command = await plainCommands(text, context);
  if (command) return command;
  const folded = fold(text.slice(0, 500));
  if (cameWithFiles(context)) {
    const toKeep = !text || (ASKS_TO_SAVE.test(folded) && !NEGATION.test(folded));
    return { ...(toKeep ? { tool: 'save_document', args: {} } : read(LATEST, text)), doubtful: true };
  }
  // With no model to decide, a question is worth putting to the documents, if there are any.
  if (context.services.model || !QUESTION.test(folded) || NOT_FOR_DOCUMENTS.test(folded)) return undefined;
  const { shelves } = new Visible(context, ['document']);
  const sizes = await Promise.all(shelves.map((name) => context.records.size({ name })));
  return sizes.some(Boolean) ? { ...searchFor(text, context), doubtful: true } : undefined;
}
