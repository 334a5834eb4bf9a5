export interface PresenceVerifier {
  exists(query: unknown): Promise<boolean[]>;
}
