/** Which memories a new one makes untrue, as far as code can tell. A model judges the rest. */
import { fold } from '../../language/fold.js';
import type { Kept } from './memory.js';

/** Things that a person has only one of, so that a new value certainly replaces the old. */
const ONE_VALUE: [string, RegExp][] = [
  ['home', /^i (?:now )?live in |^i(?:'ve| have)? moved to |^我(?:现在)?(?:住在|搬到)/],
  ['employer', /^i (?:now )?work (?:at|for) (?!home|night|\d)|^我(?:现在)?在(?!家).{1,20}(?:工作|上班)\.?$/],
];
const ATTRIBUTE =
  /^my ((?:[\w'-]{1,20} ){0,3}(?:name|birthday|address|number|code|id|size|manager|boss|desk|title|pronouns)|favou?rite \w{1,20}) (?:is|are) |^我的(.{0,8}(?:名字|生日|地址|号码|工号|工位|经理|职位)|最喜欢的.{1,6})是/;

function attributeOf(content: string): string | undefined {
  const folded = fold(content);
  const [, en, zh] = ATTRIBUTE.exec(folded) ?? [];
  return (en ?? zh)?.replace(/^(?:new|current) |^新的?/, '') ?? ONE_VALUE.find(([, cue]) => cue.test(folded))?.[0];
}

/** A memory that says more than one thing is never replaced whole on the strength of its first words. */
export function replacedBy(content: string, known: Kept[]): Kept[] {
  const attribute = attributeOf(content);
  const single = ({ content }: Kept) => !/ (?:and|but|with) |[;；，。]./.test(content);
  return attribute ? known.filter((memory) => attributeOf(memory.content) === attribute && single(memory)) : [];
}
