/** Plain commands for the forum. Each names the forum, a post or a post's title, since "post a tweet" is none of ours. */
import type { ToolContext } from '../../tools/context.js';
import type { Recognized } from '../../tools/feature.js';
import type { Args, Call } from '../../tools/tool.js';
import { COLON, commands } from '../commands.js';
import { coverage, keywords } from '../matching.js';
import type { Parts } from '../patterns.js';
import { lookUp, numberIn } from '../team/locate.js';
import { POSTS } from './post.js';

const FORUM = '(?:the |our )?(?:team )?forum';
const SHOW = '(?:(?:show|list|view|see|open|read)(?: me)? )?(?:all )?(?:the )?';
const CATEGORY = '(?: (?:in|under) #?(?<category>[^:\\n]{1,40}?))?';
const NUMBER = '(?<post>#?\\d{1,9})';
const TITLE = '(?<post>[^:\\n]{1,200}?)';
const POST = [
  `(?:the |my )?(?:forum )?post (?:${NUMBER}|(?:about|called|titled) (?<title>[^:\\n]{1,200}?))`,
  `(?:the|my) ${TITLE} (?:forum )?post`,
];
const POST_ZH = [`(?:帖子|贴文) ?${TITLE}`, ` ?${NUMBER} ?号?(?:帖子|贴文)`, `(?:关于)?${TITLE}的(?:帖子|贴文)`];
const LONGEST_TITLE = 120;
const TITLE_LABEL = /^(?:title: ?|[标標][题題][是为為:：]{0,2} ?)/i;
const CONTENT_LABEL =
  /[,;.\n]? ?\b(?:content|body): ?|,? (?:with (?:the )?(?:content|body|text)|saying|that says):? |[,，;；。\n ](?:[内內]容|正文)[是为為:：]{1,2} ?/i;

/** One pattern for each way of naming a post. */
const naming = (en: (post: string) => string, zh: (post: string) => string) => [...POST.map(en), ...POST_ZH.map(zh)];

/** "Delete my Twitter post" fits too, so a title counts only if the forum has it. */
const on =
  (tool: string, fixed: Args = {}) =>
  async ({ title, post = title ?? '', ...parts }: Parts, context: ToolContext): Promise<Recognized | undefined> => {
    const exists = numberIn(post) || (await lookUp(context, POSTS, post)).found.length > 0;
    return exists ? { tool, args: { ...fixed, ...parts, post } } : undefined;
  };

/** The title ends at a word for the content, a line break, a bar or a colon. Text with none is the title if it is short enough for one. */
function create({ body = '', category }: Parts): Call {
  const head = body.slice(0, LONGEST_TITLE + 3);
  const end = CONTENT_LABEL.exec(head) ?? /\n|[|｜]/.exec(head) ?? /: |：| [-–—] /.exec(head);
  const parts = end
    ? { title: body.slice(0, end.index).replace(TITLE_LABEL, ''), content: body.slice(end.index + end[0].length) }
    : { [body.length > LONGEST_TITLE ? 'content' : 'title']: body };
  return { tool: 'create_forum_post', args: { ...parts, category } };
}

const NEW = '(?:(?:create|make|start|write|open|add) (?:an? )?(?:new )?|new )';
const REPLY = '(?:reply(?: to| on)?|comment on)';
const SAYING = `(?:(?:${COLON}| saying | with )(?<content>.+))?`;

export const rules = commands([
  [
    [
      `(?:${NEW}?(?:forum )?post|forum)(?: (?:to|on|in) ${FORUM})?${CATEGORY}${COLON}(?<body>.*)`,
      `(?:${NEW}(?:forum (?:post|thread|topic)|discussion|post (?:on|in) ${FORUM})|post (?:to|on|in) ${FORUM})${CATEGORY}(?:(?:${COLON}| (?:about|on|called|titled) )(?<body>.+))?`,
      '(?:new post|(?:create|start) a (?:new )?post)(?:(?: (?:about|called|titled) |, (?=title:))(?<body>.+))?',
      `post (?<body>.{1,500}?) (?:to|on|in) ${FORUM}`,
      '(?:在论坛[上里]?)?(?:发(?:一?[个篇条])?(?:新)?(?:帖子?|贴文)|(?:新建|创建|新增|发布|发表)(?:一?[个篇])?(?:帖子|贴文)|发起(?:一?个)?讨论)(?:到(?<category>[^:\\n]{1,20}))?(?:[:, \\n]\\s{0,9}(?<body>.*))?',
    ],
    create,
  ],
  [
    [
      ...naming(
        (post) => `${REPLY} ${post}${SAYING}`,
        (post) => `回[复覆]${post}(?:${COLON}(?<content>.+))?`,
      ),
      `(?:${REPLY} |回[复覆] ?)(?<post>#\\d{1,9})(?:(?:${COLON}|,? )(?<content>.+))?`,
    ],
    on('reply_forum_post'),
  ],
  [
    [`${REPLY} ${TITLE}${COLON}(?<content>.+)`, `回[复覆] ?${TITLE}${COLON}(?<content>.+)`],
    // With no word for a post, "reply to Sam: …" fits too, so it takes most of a title.
    async ({ post = '', content }, context) => {
      const { found, sure } = await lookUp(context, POSTS, post);
      const named = sure && found.some(({ item }) => coverage(keywords(item.title), post) > 0.5);
      return named ? { tool: 'reply_forum_post', args: { post, content } } : undefined;
    },
  ],
  [
    [
      `search ${FORUM}(?:${COLON}| (?:for |about )?)(?<query>.+?)`,
      '(?:search|find) (?:the )?(?:forum )?posts (?:for|about) (?<query>.+?)',
      `(?:search(?: for)?|find|look up) (?<query>.{1,200}?) (?:in|on) ${FORUM}`,
      '(?:在论坛[上里中]?(?:搜索|搜寻|查找|搜|找)(?:一下)?|(?:搜索|搜寻|查找)(?:论坛|帖子|贴文))[: ]{0,2}(?<query>.+?)',
    ],
    ({ query }) => ({ tool: 'search_knowledge', args: { query, kind: 'post' } }),
  ],
  [
    [
      `${SHOW}(?:${FORUM}|(?:(?<mine>my) |latest |recent |new )?(?:forum )?posts${CATEGORY})`,
      `(?:what(?:'s| is)|anything) (?:new )?(?:on|in) ${FORUM}`,
      '(?:查看|看看|列出|显示|打开)?(?:论坛(?:上?有什么新?(?:帖子)?)?|(?:(?<mine>我的)|最新的?|所有|论坛的?)?(?:帖子|贴文)(?:列表)?)',
    ],
    ({ mine, category }) => ({ tool: 'list_forum_posts', args: { mine: Boolean(mine), category } }),
  ],
  [
    [
      ...naming(
        (post) => `(?:read|show|open|view)(?: me)? ${post}`,
        (post) => `(?:查看|阅读|打开|看看|看)${post}`,
      ),
      `(?:post |帖子 ?|贴文 ?)${NUMBER}`,
      '(?:read |阅读 ?)(?<post>#\\d{1,9})',
    ],
    on('get_forum_post', { verbatim: true }),
  ],
  [
    naming(
      (post) => `(?:delete|remove) my (?:last )?(?:reply|comment) (?:to|on) ${post}`,
      (post) => `删除我[在对]${post}[里下中]?的回[复覆]`,
    ),
    on('update_forum_post', { status: 'deleted', reply: 'last' }),
  ],
  [
    naming(
      (post) => `(?<status>close|reopen|delete|remove) ${post}`,
      (post) => `(?<status>关闭|重新打开|重新开启|删除)${post}`,
    ),
    on('update_forum_post'),
  ],
]);

const fragments = commands([
  [`(?:reply|comment|回[复覆])${COLON}(?<content>.+)`, (args) => ({ tool: 'reply_forum_post', args })],
  [
    ['(?<status>close|reopen|delete) (?:it|(?:that|this|the|my) post)', '(?<status>关闭|删除)(?:它|这个帖子)'],
    (args) => ({ tool: 'update_forum_post', args }),
  ],
]);

/** "Reply: …" or "close it", just after a post was shown. */
export async function followUp(text: string, { post, board }: Args, context: ToolContext): Promise<Call | undefined> {
  const call = await fragments(text, context);
  return call && { tool: call.tool, args: { ...call.args, post, board } };
}
