/** Where native calls, the JSON fallback and leaked calls become the same calls. */
import { isDeepStrictEqual } from 'node:util';
import type { Answer } from '../../model/chat.js';
import { readArguments } from '../../model/json.js';
import { type WrittenCall, writtenCalls } from '../../model/leaked-calls.js';
import { hasCallMarkup } from '../../model/markup.js';
import { withoutReasoning } from '../../model/reasoning.js';
import type { Tool } from '../../tools/tool.js';
import type { PlannedCall } from '../model-planner.js';
import { admitted, CANCEL_QUESTION, snakeCase } from './offer.js';

const MOST_CALLS = 20;

/** What it takes to show the model its own answer again. */
export interface Echo {
  answer: Answer;
  /** For each call that it wrote, the native ones first: its place in the plan's calls, if it has one. */
  places: (number | undefined)[];
}

interface Reading {
  calls: PlannedCall[];
  cancelsQuestion: boolean;
  /** Why some of what it wrote does not run. */
  dropped?: 'cutOff' | 'unknownTool' | 'garbled';
  /** Its words, if they are all there is. */
  text?: string;
  echo: Echo;
}

export function readAnswer(answer: Answer, known: Tool[]): Reading {
  const text = withoutReasoning(answer.content);
  const isTool = (name: string) => toolCalled(name, [...known, CANCEL_QUESTION]) !== undefined;
  const native = answer.calls.map(({ name, arguments: args }) => ({ name, args: readArguments(args) }));
  const leaked = writtenCalls(text, isTool);
  const written: WrittenCall[] = [...native, ...leaked];
  // A server may close the brackets of a call that was cut off, so the last one is not trusted even if it parses.
  const cut = answer.truncated ? (native.at(-1) ?? leaked.at(-1)) : undefined;
  const reading: Reading = { calls: [], cancelsQuestion: false, echo: { answer, places: [] } };

  function place(each: WrittenCall): number | undefined {
    const tool = toolCalled(each.name, known);
    if (each === cut || reading.calls.length === MOST_CALLS) reading.dropped = 'cutOff';
    else if (toolCalled(each.name, [CANCEL_QUESTION])) reading.cancelsQuestion = true;
    else if (!tool) reading.dropped ??= 'unknownTool';
    else {
      const call = each.args
        ? { tool: tool.name, args: admitted(tool, each.args, known) }
        : { tool: tool.name, args: {}, garbled: true };
      const same = reading.calls.findIndex((earlier) => isDeepStrictEqual(earlier, call));
      return same >= 0 ? same : reading.calls.push(call) - 1;
    }
    return undefined;
  }

  reading.echo.places = written.map(place);
  if (written.length > 0) return reading;
  return hasCallMarkup(text)
    ? { ...reading, dropped: answer.truncated ? 'cutOff' : 'garbled' }
    : { ...reading, text: unwrapped(text) };
}

const WRAPPED = /^\s{0,9}\{\s{0,9}"(?:answer|final_answer|response|reply)"\s{0,9}:/;

/** Told to call tools in JSON, a small model puts its words in JSON too. */
function unwrapped(text: string): string {
  const values = Object.values((WRAPPED.test(text) && readArguments(text)) || {});
  return values.length === 1 && typeof values[0] === 'string' ? values[0] : text;
}

/** Some models keep the namespace that their template shows tools in. */
const bareName = (name: string) => name.trim().replace(/^(?:functions?|tools?|default_api)[.:]/, '');

const toolCalled = <T extends { name: string }>(name: string, tools: T[]): T | undefined =>
  tools.find((tool) => tool.name === bareName(name)) ?? tools.find((tool) => tool.name === snakeCase(bareName(name)));
