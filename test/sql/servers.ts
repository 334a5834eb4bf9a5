/** The servers that speak the `'mysql'` dialect. */
export const MYSQL_SERVERS = ['MariaDB', 'MySQL'] as const;

/** The address of a server that `.ci/databases` has started, or of a database on it. */
export function serverUrl(server: 'Postgres' | (typeof MYSQL_SERVERS)[number], database = '') {
  const variable = `${server.toUpperCase()}_URL`;
  if (!process.env[variable]) throw new Error(`${variable} is not set. Run .ci/databases, which starts the servers.`);
  return Object.assign(new URL(process.env[variable]), { pathname: database }).href;
}
