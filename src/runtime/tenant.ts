import type { Adapter, Turn } from '../chat/index.js';
import type { Core, RanTool } from '../graph/state.js';

/** One tenant that this process serves. */
export interface Tenant extends Core {
  id: string;
  adapter: Adapter;
  /** Asks for a lane to be worked on, perhaps for a turn. It never throws: the sweep makes a lost wake-up good. */
  wake(lane: string, arriving?: Turn): void;
  /** Aborts when the process has waited long enough for its work to end. */
  signal: AbortSignal;
  onTurn?(report: TurnReport): void;
}

export interface TurnReport {
  turn: Turn;
  ran: RanTool[];
  modelCalls: number;
}

/** The same tenant, with a turn's id on every line that is logged through it. */
export const loggingAs = (tenant: Tenant, turn: string | undefined): Tenant =>
  turn ? { ...tenant, services: { ...tenant.services, log: tenant.services.log.child({ turn }) } } : tenant;
