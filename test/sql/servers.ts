/** The address of a server that `.ci/databases` has started, with no database in it. */
export function serverUrl(variable: 'POSTGRES_URL' | 'MARIADB_URL') {
  const url = process.env[variable];
  if (!url) throw new Error(`${variable} is not set. Run .ci/databases, which starts the servers.`);
  return url;
}
