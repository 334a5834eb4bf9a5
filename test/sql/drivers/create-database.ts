import { createConnection } from 'mysql2/promise';
import pg from 'pg';
import { serverUrl } from '../servers';

/** Makes an empty database, and gives its address. */
export async function createPostgresDatabase(name) {
  const url = serverUrl('POSTGRES_URL');
  const client = new pg.Client(`${url}/postgres`);
  await client.connect();
  await client.query(`DROP DATABASE IF EXISTS ${name}`);
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  return `${url}/${name}`;
}

export async function createMariadbDatabase(name) {
  const url = serverUrl('MARIADB_URL');
  const connection = await createConnection(url);
  await connection.query(`CREATE OR REPLACE DATABASE ${name} CHARACTER SET utf8mb4`);
  await connection.end();
  return `${url}/${name}`;
}
