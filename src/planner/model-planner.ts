/** What the graph needs from a model. Nothing here knows a wire format. */
import type { Text } from '../chat/index.js';
import type { Clarification, HistoryEntry } from '../continuity/envelope.js';
import type { ToolContext } from '../tools/context.js';
import type { Call, Passage, Tool } from '../tools/tool.js';

/** A provider's failure is part of the plan. It throws only when `context.signal` aborts or the store is away. */
export type ModelPlanner = (request: PlanRequest) => Promise<Plan>;

export interface PlanRequest {
  text: string;
  context: ToolContext;
  /** False once the asker has used up the day's tokens. */
  hasAllowance: boolean;
  /** Already cut down to what everyone who will see the reply may see. */
  history: HistoryEntry[];
  summaries: string[];
  briefings: string[];
  question?: Clarification;
  /** The tools to offer. */
  tools: Tool[];
  /** Every tool that a call may name. The graph decides what becomes of one that was not offered. */
  known: Tool[];
  /** What has happened so far in this turn. */
  steps: Step[];
  /** Takes all the prose so far, as it arrives. */
  onText(text: string): void;
}

export interface Plan {
  /** Each names a known tool, and has no internal arguments. */
  calls: PlannedCall[];
  /** Markdown. It is shown only when there are no calls. */
  prose?: string;
  cancelsQuestion?: boolean;
  /** Why there is no answer, for the person. */
  failure?: Text;
  /** What the person must know about the answer, such as that part of it was not acted on. */
  caveat?: Text;
  /** How many chat requests it took. */
  requests: number;
  /** The planner's own, handed back in `steps`. */
  echo?: unknown;
}

export interface PlannedCall extends Call {
  /** Its arguments could not be read, so it must not run. */
  garbled?: boolean;
}

export interface Step {
  plan: Plan;
  /** One for each call, in order. */
  outcomes: Outcome[];
}

export type Outcome =
  /** Code tells the person about it, so the model needs no more than this. */
  | { status: 'done' | 'failed' | 'asked' | 'offered' | 'repeated' }
  | { status: 'invalid'; reason: string }
  | { status: 'retrieved'; passages: Passage[] };
