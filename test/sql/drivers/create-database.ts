import { createConnection } from 'mysql2/promise';
import pg from 'pg';
import { serverUrl } from '../servers';

/** Makes an empty database, and gives its address. */
export async function createPostgresDatabase(name) {
  const client = new pg.Client(serverUrl('Postgres', 'postgres'));
  await client.connect();
  await client.query(`DROP DATABASE IF EXISTS ${name}`);
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  return serverUrl('Postgres', name);
}

export async function createMysqlDatabase(server, name) {
  const connection = await createConnection(serverUrl(server));
  await connection.query(`DROP DATABASE IF EXISTS ${name}`);
  await connection.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4`);
  await connection.end();
  return serverUrl(server, name);
}
