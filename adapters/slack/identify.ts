/** Finding out whose tokens these are, and what is wrong with them. */
import { SetupError } from '../../src/chat/index.js';
import { refusalOf, type SlackOptions, webClient } from './api.js';

export interface Workspace {
  /** Also the workspace's space: `slack:TEAM`. */
  tenant: string;
  team: string;
  name: string;
  /** Ends in a slash. */
  url: string;
  botId: string;
  botUser: string;
  /** Absent when Slack did not say. */
  scopes?: string[];
}

/** The refusals that only a different token can cure. */
const BAD_TOKEN = new Set([
  'invalid_auth',
  'not_authed',
  'account_inactive',
  'token_revoked',
  'token_expired',
  'not_allowed_token_type',
  'missing_scope',
]);

const TOKEN_FIXES = {
  SLACK_BOT_TOKEN: 'Install the app under OAuth & Permissions, and copy its Bot User OAuth Token (xoxb-…).',
  SLACK_APP_TOKEN:
    'Under Basic Information, App-Level Tokens, generate a token (xapp-…) with the scope connections:write.',
};

type TokenName = keyof typeof TOKEN_FIXES;

export class TokenError extends SetupError {
  readonly problem: string;
  readonly fix: string;

  constructor(token: TokenName, reason: string) {
    const problem = `Slack refused ${token} (${reason}).`;
    super(`${problem} ${TOKEN_FIXES[token]}`);
    this.problem = problem;
    this.fix = TOKEN_FIXES[token];
  }
}

/** For `catch`: names the token if it is to blame, and lets any other error through. */
export const blame =
  (token: TokenName) =>
  (error: unknown): never => {
    const refusal = refusalOf(error) ?? '';
    throw BAD_TOKEN.has(refusal) ? new TokenError(token, refusal) : error;
  };

export async function readWorkspace({ botToken, apiUrl }: SlackOptions): Promise<Workspace> {
  const answer = await webClient(botToken, apiUrl).auth.test().catch(blame('SLACK_BOT_TOKEN'));
  const { team_id: team, bot_id: botId, user_id: botUser, url = 'https://slack.com/' } = answer;
  if (!team || !botId || !botUser) throw new TokenError('SLACK_BOT_TOKEN', 'not a bot token');
  const scopes = answer.response_metadata?.scopes;
  return { tenant: `slack:${team}`, team, name: answer.team ?? team, url, botId, botUser, scopes };
}
