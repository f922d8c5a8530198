/** Words that point at items just shown: "it", "the second one", "both". */
import { timeInFragment } from '../../../time/index.js';
import { fits, partsIn, pattern, whole, without } from '../../patterns.js';
import { plainly } from './manner.js';
import { positionOf } from './targets.js';

export const IT =
  '(?:it|that|this)(?: (?:one|reminder|to-?do|task|goal))?|它|(?:刚才)?[这那]一?[个条项](?:提醒|待办)?|刚才的(?:提醒)?';
const THEM = whole(
  'all|both|everything|(?:all|both) (?:of )?(?:them|those|these)|(?:them|those|these)(?: all| both)?|全部|所有的?|都|两个都?|[它这那][们些]都?|全都',
);
const PRONOUN = whole(IT);
export const isPronoun = (words: string): boolean => fits(PRONOUN, words);

const DELETE = '取消掉?|删除|删掉|删了|去掉';
const ACTIONS = {
  cancel_item: [
    whole('(?:cancel|delete|remove|drop|scratch|clear|scrap) (?<which>.{1,30})'),
    whole(`(?:${DELETE})(?<which>.{0,12})`),
    whole(`把?(?<which>.{1,12}?)(?:${DELETE}|不要了)`),
    whole("(?:don'?t|no need to|stop) remind(?:ing)? me(?: about| of)? ?(?<which>.{0,20}?)(?: any ?more| after all)?"),
    whole('(?:别|不要|不用)再?提醒我?(?<which>.{0,4}?)了'),
  ],
  complete_item: [
    whole("(?:mark )?(?<which>.{0,30}?)(?:'s| is| are| as)? ?\\b(?:done|completed?|finished)"),
    whole('(?:done(?: with)?|complete|finish(?:ed)?|(?:check|tick|cross) off|i did) (?<which>.{1,30})'),
    whole('(?<which>.{0,12}?)已?(?:完成|做完|搞定)了?'),
    whole('完成(?<which>.{1,12})'),
  ],
  update_item: [
    whole('(?:move|push|change|reschedule) (?<which>.{1,30}?) to (?<when>.{1,60})'),
    whole('把?(?<which>.{1,12}?)[改挪移][到成为](?<when>.{1,30})'),
  ],
};

interface Action {
  tool: string;
  /** Places in a list. Absent for "it". */
  target?: number[] | 'all';
  when?: string;
  /** Not even "it" was said. */
  bare?: boolean;
}

/** "Cancel that", "2 is done", "move the first one to Friday". */
export function readAction(text: string): Action | undefined {
  for (const [tool, patterns] of Object.entries(ACTIONS)) {
    const { which, when: words } = partsIn(plainly(text), ...patterns) ?? {};
    const when = words && timeInFragment(words);
    if (which === undefined || (words && !when)) continue;
    if (!which || isPronoun(which)) return { tool, when, bare: !which };
    if (fits(THEM, which)) return { tool, when, target: 'all' };
    const positions = which.split(/,? and |[,，、和] ?/).map(positionOf);
    if (positions.every((position) => position !== undefined)) return { tool, when, target: positions };
  }
  return undefined;
}

const PICKING = pattern('^(?:(?:cancel|delete|remove|complete|move|i meant?|only|just) |只?(?:取消|删除)|就?是)+');
const THAT_ONE = pattern('(?: one| only|的?那一?[个条项]|的)$');

/** The answer to "which one?". */
export function readPick(text: string): { position?: number; all?: true; words?: string } {
  const words = without(plainly(text), PICKING);
  if (fits(THEM, words)) return { all: true };
  const position = positionOf(words);
  return position ? { position } : { words: without(words, THAT_ONE) };
}
