import pg from 'pg';
import { postgresSuite } from '../postgres-suite';
import { createPostgresDatabase } from './create-database';

// One connection, since the suite opens transactions and changes settings. It takes one query at a time.
const client = new pg.Client(await createPostgresDatabase('rulepipe_pg'));
await client.connect();
await client.query('CREATE EXTENSION citext');

let last = Promise.resolve();
function query(sql, values) {
  const send = () => client.query(sql, values);
  last = last.then(send, send);
  return last.then(({ rows }) => rows);
}

await query("CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");

postgresSuite({ query, close: () => client.end() }, [['text', 'text COLLATE caseless', "'Ann'", ['ANN'], ['Anna']]]);
