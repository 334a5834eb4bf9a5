import Database from 'better-sqlite3';
import { sqliteSuite } from '../sqlite-suite';

const db = new Database(':memory:');

function query(sql, values) {
  const statement = db.prepare(sql);
  return statement.reader ? statement.all(values) : statement.run(values);
}

sqliteSuite({ query, close: () => db.close() });
