/** Requests in English. The first rule that fits, and whose parts make sense, wins. */

import {
  A_REMINDER,
  AGENDA,
  ANY_NOUN,
  ASKS,
  COURTESY_BEFORE,
  DELETE,
  DONE,
  FEW,
  HERE,
  MAKE,
  MOVE,
  MY,
  NOUNS,
  ONTO,
  PERSON,
  REMEMBERING,
  REMIND,
  SHOW,
  TICK,
  TODO,
  TODO_LIST,
  WANT,
  ZONE,
} from './en-words.js';
import { mayMean, means, type Rule } from './rule.js';

export const RULES: Rule[] = [
  // After an alert: "done", "snooze 10 min".
  ...means('done', `(?:(?:it'?s|that'?s|i'?m|all|mark(?: it| that)?(?: as)?) )?${DONE}|(?:i )?did (?:it|that)`),
  ...means(
    'snooze',
    'snooze\\b(?: (?:it|that|this)\\b)?(?<body>.{0,300})',
    'remind me (?:(?:about|of) (?:it|that|this) )?again\\b(?<body>.{0,80})',
  ),

  // "Set my time zone to Berlin", "day first dates", "morning agenda at 7".
  ...means(
    'zone',
    `(?:(?:set|change|switch|update) )?(?:my |the )?${ZONE}(?: to| is(?: now)?| as|:)? (?<place>.{2,60})`,
    `(?:i'?m|i am) (?:in|on) (?:the )?(?<known>.{2,40}?) (?:time|${ZONE})`,
    "(?:(?:i'?m|i am|i live|i'?m based) (?:now )?in|i(?:'ve| have)? moved to) (?<guess>.{2,40}?)(?: now)?",
  ),
  ...means(
    'dateOrder',
    '(?:use |i use |i write )?(?<order>(?:day|month)[ -]first)(?: dates| for dates)?',
    '(?:set|change) (?:my |the )?(?:locale|date (?:order|format)) to (?<order>.{2,20})',
  ),
  ...means(
    'agenda',
    `(?<off>stop|cancel|disable|turn off|no more)(?: sending(?: me)?)? ${AGENDA}`,
    `(?:turn )?${AGENDA} (?:(?<off>off)|on|(?<clock>at .{1,20}))`,
    `(?:turn on|enable|start|send me|set|move|change|${WANT}) ${AGENDA}(?: (?:to |for )?(?<clock>.{1,30}))?`,
    'send me (?:my|the|an) (?:agenda|schedule) (?:every (?:morning|day)|each morning|daily)(?: (?<clock>at .{1,20}))?',
  ),
  ...means(
    'settings',
    `(?:(?:show|what(?:'s| is| are)) )?(?:my )?(?:settings|preferences|${ZONE})|what ${ZONE} am i in`,
  ),

  // "Add milk to my list", "todo: milk", "laundry needs to go on my to-do list".
  ...means(
    'todo',
    `(?:(?:remind me|${WANT}|don'?t forget) to )?(?:add|put|place|include|write(?: down)?|note|insert|stick|jot(?: down)?|throw) (?<body>.+) ${ONTO} ${TODO_LIST}(?<when>\\b.{0,60})`,
    `(?:(?:add|make a note|note|put) )?${ONTO} ${TODO_LIST}(?:[,:]? (?:please )?(?:add|put|include)|:| to) (?<body>.+)`,
    `add ${ONTO} ${TODO_LIST},? (?<body>.+)`,
    `(?:(?:add|create|make|new) (?:an? )?(?:new )?(?:${TODO}|(?:personal )?task)(?: item)?\\b(?! list)|${TODO} ?:|to-?do (?!list|items))(?<body>.*)`,
    `${WANT} to (?<body>${FEW}),? (?:so |and |please |can you )*(?:add|put) (?:it|that) ${ONTO} ${TODO_LIST}`,
    `(?:${WANT}|make sure(?: that)?) (?!to )(?<body>${FEW})(?: to be| is| gets)?(?: put| added| placed)? ${ONTO} ${TODO_LIST}`,
    `(?!${ASKS} )(?<body>${FEW}) (?:needs to|should|has to|must) (?:be|go)(?: put| added)? ${ONTO} ${TODO_LIST}`,
  ),

  // "Set a goal to run 10k", "put the dentist on my calendar".
  ...means(
    'goal',
    '(?:(?:set|add|create|make)(?: me| myself)? (?:an? )?(?:new )?goal\\b|new goal\\b|goal ?:|my (?:new )?goal is\\b)(?<body>.*)',
  ),
  ...means('appointment', `(?:add|put) (?<body>.+) ${ONTO} my (?:schedule|calendar|agenda)(?<when>\\b.{0,60})`),
  ...mayMean(
    'appointment',
    'schedule (?:an? |my )?(?<body>(?:[\\w:-]+ ){0,2}(?:meeting|call|lunch|dinner|coffee|review|interview|workout)\\b.*)',
  ),
  ...means('remind', `(?:add|put) (?<body>.+) ${ONTO} ${MY}(?:${NOUNS.reminder})(?<when>\\b.{0,60})`),

  // These mention reminding without asking for it, so they come before the rules that do.
  ...means(
    'list',
    `(?:remind me (?:of |about )?)?(?:what|which|the (?:things?|items?))\\b.{0,60}?\\b(?:i|you|to be)\\b.{0,40}?(?<!do you )(?<reminders>${REMEMBERING})(?: (?:of|about|to do|again|later))*(?<when> (?:for |on )?(?:today|tomorrow))?`,
    `remind me (?:of |about |what(?:'s| is) (?:on|in) )(?<target>(?:all )?my (?:reminders|${NOUNS.reminder}|${NOUNS.todo}))`,
  ),
  ...means('cancel', '(?:stop|quit) (?<reminding>reminding) (?:me|us) (?:to |about |of |that )?(?<target>.{1,300})'),
  ...mayMean(
    'cancel',
    "(?:don'?t|do not|no need to) (?<reminding>remind) me (?:to |about |of )?(?<target>.{1,300}?)(?: any ?more)?",
  ),

  // "Remind me …", "remind us …", "remind Sam …".
  ...means('remind', `${REMIND} (?:me|myself)\\b(?<body>.*)`, `${REMIND} ${HERE}(?![\\w'])(?<body>.*)`),
  ...mayMean('remind', `${REMIND} (?<whom>${PERSON})(?<body> .*)`),

  // "Set a weekly reminder …", "don't let me forget …", "remember to …".
  ...means(
    'remind',
    `${REMIND}\\b(?<body>.*)`,
    `(?:${MAKE})(?! (?:me )?(?:all|my|the|a list)\\b.*reminders)(?! my \\w+ reminder| me my|(?<=(?:get|give)(?: me)?) (?:my|the) ) ${A_REMINDER}(?! list)(?: for (?:me|myself|${HERE})\\b)?(?: (?:to remind|reminding) me\\b)?(?<body>.*)`,
    '(?:an? |new )*reminder\\b(?! list)(?: for me\\b)?(?<body>.*)',
    `(?:${WANT} to be (?:reminded|notified)|don'?t let me forget|(?:ping|nudge) me)\\b(?<body>.*)`,
    `(?:(?:${WANT} to |i must )?remember|(?:i )?(?:don'?t|do not|can'?t|mustn'?t)(?: want to)? forget)(?<body> to .+)`,
  ),
  ...mayMean(
    'remind',
    '(?:alert|notify) me\\b(?: with a reminder)?(?<body> (?:to|about|of|at|in|on|\\d+)\\b.*)',
    'tell me(?<body> (?:later|tomorrow|tonight|(?:at|in) \\d\\S*(?: \\w+)?) to .+)',
  ),

  // The request comes last: "tomorrow at 9 remind me …", "the rent is due, remind me on Friday".
  ...means(
    'remind',
    `(?<before>${FEW})[ ,]{1,2}(?:${COURTESY_BEFORE})?(?:${REMIND} (?:me|${HERE})|(?:${MAKE}) (?:an? )?reminder)\\b(?<body>.*)`,
  ),

  // "I'm 40% done with the thesis", "mark milk as done", "take milk off my list".
  ...means(
    'progress',
    `(?:set|update|change|mark|put) (?:(?:my |the )?progress (?:on|of|for) )?(?<target>${FEW})(?: progress)? (?:to|at|as) (?<progress>\\d{1,3} ?(?:%|percent))(?: ${DONE})?`,
    `(?:i'?m|i am) (?:now )?(?<progress>\\d{1,3} ?(?:%|percent)|half ?way)(?: ${DONE})? (?:with|through|on|to) (?<target>${FEW})`,
    `(?:progress on )?(?<target>${FEW})(?: is(?: now)?(?: at)?| progress:?|:) (?<progress>\\d{1,3} ?(?:%|percent))(?: ${DONE})?`,
  ),
  ...means(
    'complete',
    `(?<sure>mark) (?<target>${FEW})(?: as)? ${DONE}(?: ${ONTO} ${TODO_LIST})?`,
    `(?<sure>check|cross|tick) off (?<target>${FEW})`,
    `i(?:'ve| have)? (?:just |already )?(?:finished|did|done|completed) (?<target>${FEW})[,;]? (?:so |please |you can )*(?:${TICK}|take|remove) (?:it|that) (?:off(?: of)?|from)(?: (?<list>${TODO_LIST}))?`,
    `${TICK} (?:off )?(?<target>${FEW})(?: off| out)(?: (?:of|on|from))?(?: (?<list>${TODO_LIST}))?`,
    `(?:complete|finish|done:|(?:i'?m |i am )?(?:done|finished) with|(?:i(?:'ve| have)? )?(?:just |already )?(?:finished|completed|(?<=i |just |already )did|done|achieved|reached)) (?<target>${FEW})`,
    `(?!${ASKS} )(?<target>${FEW}) (?:is|are) (?:now |all )?${DONE}`,
  ),
  ...means(
    'cancel',
    `(?:${DELETE}|take|move|knock|${WANT}(?! to (?:know|hear|see))|i (?:don'?t|no longer) need) (?<target>${FEW})(?: to be)?(?: removed| deleted| taken| to trash)? (?:off(?: of| from)?|from|out of) (?<list>${TODO_LIST}|${MY}(?:${NOUNS.reminder}))(?<when>\\b.{0,40})`,
    `i (?:don'?t|do not|no longer) (?:need|want|have)(?: to)? (?<target>${FEW})(?: ${ONTO}|(?: any ?more)?[,;]? (?:so |please )*(?:take|cross|remove|delete) (?:it|that) (?:off(?: of)?|from)) (?<list>${TODO_LIST})(?: any ?more)?`,
    `(?:${DELETE}|i (?:don'?t|no longer) need|forget(?: about)?(?=.* reminder)) (?<target>${FEW})(?: any ?more)?`,
    `(?<loose>turn|shut|switch) (?<target>${FEW}) off`,
    `(?<skip>skip) (?<target>${FEW})`,
  ),
  ...means(
    'rename',
    `rename (?<target>${FEW}) (?:to|as) (?<title>(?!.* to ).+|".+")`,
    `rename (?<target>${FEW}) (?:to|as) (?<title>.+)`,
  ),
  ...means('move', `(?<verb>${MOVE}) (?<body>.{1,300})`),

  // "Is milk on my list?", "what's on tomorrow?", "show my reminders".
  ...means(
    'list',
    `(?:is|are|do i have|did i (?:add|put)|have i (?:added|put|told you to add)|.{0,40}?\\b(?:if|whether)) (?!there |any)(?<query>${FEW})(?: is| are| listed)? ${ONTO} (?<target>${MY}${ANY_NOUN}.{0,40})`,
    `(?:${SHOW} (?:me )?|what(?:'?s| is| are) |anything |do i have anything )?(?:my |all )?(?<overdue>overdue)(?: (?<target>.{1,20}))?`,
    `what(?:'?s| is) (?:on|up|due|planned|scheduled|coming up|left)(?: to do)?(?: for me)?(?<when> .{1,40})?`,
    `(?:(?:${WANT} to know |tell me )?what (?:else |(?:kinds? of )?(?:things|tasks|chores) )?(?:do |have )?i (?:still )?(?:have|got|need)(?: got)?|(?:do i have |is there )?anything)(?: (?:left )?to (?:do|get done)| (?:going )?on| planned| scheduled| due| coming up)?(?<when> .{1,40})?`,
    "(?:what|how)(?:'?s| is| does) my (?:day|(?<period>week)) look(?:ing)?(?: like)?(?<when> .{1,40})?",
    "(?:(?:show|what(?:'?s| is)(?: on)?)(?: me)? )?(?:the )?(?<when>\\S+?|(?:this|next) week)(?:'s|s) (?:agenda|schedule|list|tasks)",
    `(?:how many|what|which|do i have any) (?:meetings|appointments)(?: do i have)?(?: planned| scheduled)?(?<when> .{1,40})?`,
    `(?:(?:${SHOW}|what are)(?: me)? )?(?:my )?(?:agenda|schedule(?= for|$)|tasks)(?<when> .{1,40})?`,
    `(?:(?:${WANT}|would love) to )?(?:${SHOW}|${ASKS})\\b(?=.{0,120}?${ANY_NOUN})(?<target>.{1,300})`,
    `(?<target>(?:(?:all|my) )*(?:${Object.values(NOUNS).join('|')}))(?<when> .{1,40})?`,
  ),
  ...mayMean(
    'list',
    `(?=.{0,120}?\\b(?:reminders|(?:my|the) (?:${NOUNS.todo}|reminder list))\\b)(?<target>.{1,300})`,
    `(?:when|what time)(?:'?s| is) my (?:next )?(?<query>${FEW}) (?:appointment|meeting|reminder)`,
    `.{0,60}?\\b(?:things?|stuff|i) (?:\\w+ ){0,3}(?:wanted|trying|asked|supposed|needed) (?:\\w+ )?to (?:be )?(?<reminders>${REMEMBERING}).{0,40}`,
  ),
];
