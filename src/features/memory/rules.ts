/** Plain commands for memory. "Remember" and "forget" are everyday words, so only a stated fact or a known one counts. */
import { fold } from '../../language/fold.js';
import type { ToolContext } from '../../tools/context.js';
import type { Recognized } from '../../tools/feature.js';
import { COLON, commands } from '../commands.js';
import { bestMatches } from '../matching.js';
import type { Parts } from '../patterns.js';
import { memoriesOf } from './memory.js';

const REMEMBER = '(?:remember|keep in mind|bear in mind|memori[sz]e)';
const REMEMBER_ZH = '你?要?记住';
const FORGET_ZH = '(?:忘掉|忘记|别再记着)';

/** Something to do, a question, or reminiscing. */
const NOT_A_FACT =
  /^(?:to|when|what|where|who|why|how|if|whether|me|time|day|night|one|guy)\b|^(?:i|we) (?:need|have|want|ought) to\b|^(?:i|we) (?:must|should)\b|^(?:我?[要去得]|提醒)|如何|怎么|什么|哪|吗$|\?$/;
const STATEMENT =
  /^(?:i|we)(?:'\w+)? \S|\S (?:is|are|was|has|have|likes|loves|hates|prefers|lives|works|uses|needs|starts|expires) \S|^我(?![的们]).{2}|.(?:是|叫|在|喜欢|过敏|不吃).|过敏$/;

const keep = (content: string): Recognized => ({ tool: 'remember', args: { content } });
const forget = (query?: string): Recognized => ({ tool: 'forget', args: { query } });

function statedFact({ content = '', that }: Parts): Recognized | undefined {
  const folded = fold(content);
  const isFact = STATEMENT.test(folded) || (that !== undefined && folded.split(' ', 4).length > 3);
  return isFact && !NOT_A_FACT.test(folded) ? keep(content) : undefined;
}

async function knownFact({ query = '' }: Parts, { records, person }: ToolContext) {
  const { sure } = bestMatches(query, await memoriesOf(records, person.id), ({ content }) => content);
  return sure ? forget(query) : undefined;
}

export const rules = commands([
  [
    [
      'what (?:do|did) you (?:know|remember) about me|what do you remember|what have you (?:remembered|learned about me)',
      'what do you remember about (?<query>.{1,200}?)',
      '(?:(?:show|list|view)(?: me)? |what are )?(?:all )?(?:my |your )?memories',
      '(?:show|tell) me (?:what|everything) you (?:know|remember) about me',
      '(?:关于我,?)?你都?(?:还?记得|记住了|知道)(?:关于)?我的?(?:什么|哪些)(?:事情?|信息)?|你都?记[住得]了?(?:什么|哪些)|关于我,?你都?(?:知道|记得)些?什么',
      '你对我(?:了解多少|有什么了解)|(?:查看|列出|显示)?(?:我的|你的|所有)?记忆(?:列表)?',
    ],
    ({ query }) => ({ tool: 'list_memories', args: { query } }),
  ],
  [
    `(?:${REMEMBER}(?: this)?|${REMEMBER_ZH})${COLON}(?<content>.+)`,
    ({ content = '' }) => (/^to /i.test(content) ? undefined : keep(content)),
  ],
  [
    [`(?:i want you to )?${REMEMBER},? (?<that>that )?(?<content>.+)`, `(?:${REMEMBER_ZH})[, ]{0,2}(?<content>.+)`],
    statedFact,
  ],
  // These also introduce notes and to-dos, so the fact must be about the person.
  [
    ["(?:note|don'?t forget) (?<that>that )(?<content>(?:i|my)\\b.+)", '记(?:一下|下)[, ]{0,2}(?<content>我.+)'],
    statedFact,
  ],
  [[`${REMEMBER}(?: something)?`, `${REMEMBER_ZH}(?:一件事)?`], () => ({ ...keep(''), doubtful: true })],
  [
    [
      'forget (?:everything|all)(?: (?:my )?memories)?(?: you (?:know|remember))?(?: about me)?',
      '(?:clear|delete|erase) (?:all )?(?:my|your) memor(?:y|ies)',
      `${FORGET_ZH}(?:关于我的)?(?:一切|所有|全部)(?:的?(?:记忆|事情?))?|清[空除](?:我的|你的|所有)?记忆`,
    ],
    () => forget('everything'),
  ],
  [
    [
      `forget${COLON}(?<query>.+?)`,
      'forget (?:(?:what|everything) (?:i (?:said|told you)|you know) about|that(?= i\\b| my )) (?<query>.+?)',
      '(?:delete|remove) (?:the |my |your )?memory (?:about|of|that) (?<query>.+?)',
      '(?:忘掉|删除)关于(?<query>.{1,200}?)的记忆',
      `${FORGET_ZH}${COLON}(?<query>.+?)`,
    ],
    ({ query }) => forget(query),
  ],
  [
    ['forget (?:about |that )?(?<query>.+?)', `${FORGET_ZH} ?(?<query>.+?)`, '把(?<query>.{1,200}?)忘[了掉记]'],
    knownFact,
  ],
  [
    ['forget (?:about )?(?<query>my .+?)', '忘掉(?<query>我.+?)'],
    ({ query }) => ({ ...forget(query), doubtful: true }),
  ],
]);
