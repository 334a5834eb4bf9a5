export const session = new Map<string, string>();
