export type {
  PresenceCondition,
  PresenceQuery,
  PresenceValue,
  PresenceVerifier,
} from '../definitions/presence-verifier';
export type { SqlQuery } from './driver';
export { type SqlPresenceOptions, sqlPresence } from './presence';
