/** The few things that people say about the conversation itself. A cue covers a whole message. */
import { fold } from '../language/fold.js';

const ASKED_FOR = '(?:it|that|this|(?:the|that|this) (?:one|reminder|to-?do|task|goal|post|request|question))';
const CANCEL = [
  `never ?mind(?: ${ASKED_FOR}| then)?|nvm|forget (?:about )?${ASKED_FOR}|(?:cancel|scratch|scrap|skip|drop)(?: ${ASKED_FOR})?`,
  `(?:ignore|disregard|leave) (?:it|that)|(?:i )?(?:don'?t|do not|no longer) (?:need|want) (?:${ASKED_FOR}|a reminder)(?: any ?more| after all)?`,
  "don'?t (?:bother|worry about (?:it|that)|remind me)|no need|no,? thank(?:s| you)|not any ?more|abort|stop|i(?:'ve)? changed my mind",
  '算[了啦]吧?|取消(?:掉|这个|这个?提醒|提醒)?吧?|(?:不用|不要|不必|不需要|别)(?:再?(?:提醒我?|设置?|加|发|记))?[了啦]吧?|不(?:设置?|加|发)了|没事了|当我没说',
].join('|');
const FILLER =
  '(?:(?:oh|ok|okay|no|nah|actually|wait|um|hmm|sorry|please|just|on second thoughts?|you know what|那就?|哦|嗯|还是|先|暂时|不)[ ,.]*){0,3}';
/** What people add to a cancellation. */
const EXCUSE = [
  "please|thanks?(?: you)?(?: anyway| though)?|sorry|for now|it'?s (?:fine|ok|okay|done)|i(?:'ll| will| can) (?:remember|manage|(?:do|handle) it(?: myself| later| now)?)",
  '(?:i )?already did(?: it)?|谢谢你?|我自己(?:来|记|记着|处理)吧?|(?:以后|回头|下次)再说吧?',
].join('|');
const YES =
  'y|yes|yeah|yep|yup|sure|ok|okay|confirm(?:ed)?|do it|go ahead|(?:是|好|对)[的啊]?|确[认定]|可以|没错|行|嗯';
const GO_ON =
  "please|thanks|do it|go ahead|i'm sure|all of them|(?:delete|cancel|remove|forget) (?:it|them(?: all)?|all(?: of them)?|both|everything)|确[认定]|(?:全部|全?都)?(?:删[除掉了]?|取消)吧?";
const KEEP = "don'?t|keep (?:it|them)|not (?:now|yet)|先?(?:不要|不用|别)删?|留着吧?";

const CUES = {
  stop: 'stop(?: it| that| now| please)?|停止?|停下来?|别说了',
  cancel: `${FILLER}(?:${CANCEL})(?:[ ,.!—-]{0,3}(?:${CANCEL}|${EXCUSE})){0,2}`,
  undo: `${FILLER}(?:undo(?: (?:it|that|this|the last (?:one|change)))?(?:,? please)?|(?:撤销|撤回|复原)(?:一下|刚才的?(?:操作)?)?吧?)`,
  yes: `(?:${YES})(?:[ ,]{0,2}(?:${GO_ON})){0,2}`,
  no: `(?:n|no|nope|nah|不|否|不是)(?:[ ,]{1,2}(?:wait|${KEEP}))?|${KEEP}`,
  wait: `${FILLER}(?:h+m+|u+[hm]+|wait|(?:hold|hang) on|(?:wait |give me )?(?:one|a) (?:sec(?:ond)?|moment)|let me (?:think|check|see)|i don'?t know(?: yet)?|(?:i'm )?not sure(?: yet)?|idk|等一?下|等等|稍等(?:一下)?|让?我再?(?:想想|想一下|看看)|我?还?(?:不知道|没想好|不确定)|呃)`,
  neither: '(?:neither|none)(?: one| of (?:them|those|these))?|都不(?:是|要|对)',
  help: '/?help(?: me)?|\\?|what can you do|what do you do|who are you|commands|帮助|说明|你(?:能|会|可以)做什么|你是谁|怎么用',
  greeting:
    '(?:hi|hello|hey|good (?:morning|afternoon|evening))(?:,? (?:there|jarvis))?|how are you|[你您]好|嗨|早安?|(?:早上|[上中下]午|晚上)好|在吗',
  thanks:
    '(?:(?:ok|okay|great),? )?(?:thanks|thank you|thx|ty|cheers)(?: a lot| so much|,? jarvis)?|great|nice|cool|perfect|lol|谢谢你?|多谢|感谢',
};
type Cue = keyof typeof CUES;

const WHOLE = new Map(Object.entries(CUES).map(([cue, pattern]) => [cue, new RegExp(`^(?:${pattern})[ .!?~]{0,9}$`)]));
const LEADING_CANCEL = new RegExp(
  `^${FILLER}(?:${CANCEL})(?: ?[,.;!—-]+ ?(?:and |instead,? )?|(?<=it|that|mind) and |(?<=算了|never ?mind|nvm) ?)`,
);
const LONGEST_CUE = 80;

export function says(text: string, ...cues: Cue[]): boolean {
  if (text.length > LONGEST_CUE) return false;
  const folded = fold(text.trim());
  return cues.some((cue) => WHOLE.get(cue)?.test(folded));
}

/** What follows a leading "forget that, …". */
export function afterCancelling(text: string): string | undefined {
  const found = LEADING_CANCEL.exec(fold(text.slice(0, LONGEST_CUE)));
  return (found && text.slice(found[0].length).trim()) || undefined;
}

const PLACES = [
  'first|1st|第[一1]',
  'second|2nd|第[二2]',
  'third|3rd|第[三3]',
  'fourth|4th|第[四4]',
  'fifth|5th|第[五5]',
  'last|最后一',
].map((place) => new RegExp(`^(?:the )?(?:${place})(?: one|[个条项])?[ .!]?$`));

/** "The second one" as an index for `at`. */
export function placeInList(text: string): number | undefined {
  const folded = fold(text.slice(0, LONGEST_CUE));
  const index = PLACES.findIndex((place) => place.test(folded));
  return index < 0 ? undefined : index === PLACES.length - 1 ? -1 : index;
}
