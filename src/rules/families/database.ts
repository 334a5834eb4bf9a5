export const databaseRules = {};
