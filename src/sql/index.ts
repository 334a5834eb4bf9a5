export type { PresenceCondition, PresenceQuery, PresenceValue, PresenceVerifier } from '../rules/presence-verifier';
export type { SqlQuery } from './driver';
export { type SqlPresenceOptions, sqlPresence } from './presence';
