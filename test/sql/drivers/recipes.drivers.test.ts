import { readFileSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import prismaClient from '@prisma/client';
import Database from 'better-sqlite3';
import { sql } from 'drizzle-orm';
import { drizzle as drizzleOnSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as drizzleOnMysql } from 'drizzle-orm/mysql2';
import { drizzle as drizzleOnPostgres } from 'drizzle-orm/node-postgres';
import createKnex from 'knex';
import { CamelCasePlugin, CompiledQuery, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2/promise';
import pg from 'pg';
import { rule, Validator } from 'rulepipe';
import { sqlPresence } from 'rulepipe/sql';
import { afterAll, describe, expect, test } from 'vitest';
import { EXAMPLE_TABLES } from '../databases';
import { MYSQL_SERVERS } from '../servers';
import { createMysqlDatabase, createPostgresDatabase } from './create-database';

const postgresUrl = await createPostgresDatabase('rulepipe_recipes');
const pgPool = new pg.Pool({ connectionString: postgresUrl });
const mysqlServers = await Promise.all(
  MYSQL_SERVERS.map(async (server) => {
    const uri = await createMysqlDatabase(server, 'rulepipe_recipes');
    return { server, pool: createPool(uri), knex: createKnex({ client: 'mysql2', connection: { uri } }) };
  }),
);
const sqlite = new Database(':memory:');
const prisma = new prismaClient.PrismaClient({ adapter: new PrismaPg({ connectionString: postgresUrl }) });
const knexes = {
  postgres: createKnex({ client: 'pg', connection: postgresUrl }),
  sqlite: createKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true }),
};

const pools = [pgPool, ...mysqlServers.map(({ pool }) => pool)];

const TABLES = [
  ...EXAMPLE_TABLES,
  'CREATE TABLE posts (slug varchar(20), is_deleted boolean)',
  "INSERT INTO posts VALUES ('kept', false), ('binned', true), ('it''s $1? é😀', false)",
];
for (const statement of TABLES) {
  for (const pool of pools) await pool.query(statement);
  await knexes.sqlite.raw(statement);
  sqlite.exec(statement);
}

afterAll(async () => {
  const closing = [...Object.values(knexes), ...mysqlServers.map(({ knex }) => knex)].map((knex) => knex.destroy());
  await Promise.all([...closing, ...pools.map((pool) => pool.end()), prisma.$disconnect()]);
});

// The plugin renames the fields of each row that comes back.
const kysely = (dialect) => new Kysely({ dialect, plugins: [new CamelCasePlugin()] });

const onMysql = (namesFor) => Object.fromEntries(mysqlServers.map((one) => [one.server, namesFor(one)]));

/** By the heading of a recipe, and then by server: the names that the recipe takes for granted. */
const CLIENTS = {
  pg: { postgres: { pgPool } },
  mysql2: onMysql(({ pool }) => ({ mysqlPool: pool })),
  'better-sqlite3': { sqlite: { db: sqlite } },
  Knex: { postgres: { knex: knexes.postgres }, ...onMysql(({ knex }) => ({ knex })), sqlite: { knex: knexes.sqlite } },
  Drizzle: {
    postgres: { db: drizzleOnPostgres(pgPool) },
    ...onMysql(({ pool }) => ({ db: drizzleOnMysql(pool) })),
    sqlite: { db: drizzleOnSqlite(sqlite) },
  },
  Kysely: {
    postgres: { db: kysely(new PostgresDialect({ pool: pgPool })) },
    ...onMysql(({ pool }) => ({ db: kysely(new MysqlDialect({ pool: pool.pool })) })),
    sqlite: { db: kysely(new SqliteDialect({ database: sqlite })) },
  },
  Prisma: { postgres: { prisma } },
};
const MODULES = { 'drizzle-orm': { sql }, kysely: { CompiledQuery } };

const page = readFileSync(new URL('../../../docs/databases.md', import.meta.url), 'utf8');
const recipes = page.split(/^#+ /m).flatMap((section) => {
  const code = /^```ts recipe\n([\s\S]*?)^```$/m.exec(section)?.[1];
  return code ? [{ heading: section.split('\n')[0], code }] : [];
});

/** Runs a recipe as the page has it, and gives the verifier that it makes for this dialect. */
function follow(code, dialect, client) {
  const made = [];
  const scope = { ...client, MODULES, sqlPresence: (options) => made.push(options) };
  const body = code
    .replace(/^import (\{.+\}) from ('.+');$/gm, 'const $1 = MODULES[$2];')
    .replace(/(?<=\w): string(?:\[\])?(?=[,)])/g, '');
  new Function(...Object.keys(scope), body)(...Object.values(scope));
  // A recipe that shows a single dialect serves the others by that name alone.
  const { query } = made.length === 1 ? made[0] : made.find((options) => options.dialect === dialect);
  return sqlPresence({ dialect, query });
}

const failures = async (presence, data, rules) =>
  (await new Validator({ presence }).validateAsync(data, rules)).errors().keys();

test('every recipe on the page is tried', () => {
  expect(recipes.map(({ heading }) => heading)).toEqual(Object.keys(CLIENTS));
});

const cases = recipes.flatMap((recipe) =>
  Object.entries(CLIENTS[recipe.heading]).map(([server, client]) => ({ ...recipe, server, client })),
);

describe.each(cases)('$heading on $server', ({ code, server, client }) => {
  const dialect = MYSQL_SERVERS.includes(server) ? 'mysql' : server;

  test('gives the right verdicts, with fresh types and with remembered ones', async () => {
    const presence = follow(code, dialect, client);
    const data = {
      users: [1, 2].map((id) => ({ id, email: 'ann@example.com' })),
      mentors: [1, '002', 9],
      slugs: ['kept', 'binned', "it's $1? é😀", "it's"],
    };
    const rules = {
      'users.*.email': 'unique:users,email,[users.*.id]',
      'mentors.*': rule.exists('users', 'id').where('team_id', [1, 2]).whereNot('email', 'x'),
      'slugs.*': 'unique:posts,slug,NULL,id,is_deleted,false',
    };
    const expected = ['users.1.email', 'mentors.2', 'slugs.0', 'slugs.2'];
    expect(await failures(presence, data, rules)).toEqual(expected);
    expect(await failures(presence, data, rules)).toEqual(expected);
  });

  test.each([
    ['nope', 'id'],
    ['users', 'nope'],
  ])('says that there is no %s.%s', async (table, column) => {
    const rules = { v: `exists:${table},${column}` };
    await expect(failures(follow(code, dialect, client), { v: 1 }, rules)).rejects.toMatchObject({
      name: 'RuleParameterError',
      message: expect.stringContaining(`no table "${table}" with a column "${column}"`),
    });
  });
});

test.each([
  ['Knex', (work) => knexes.postgres.transaction((knex) => work({ knex }))],
  ['Drizzle', (work) => CLIENTS.Drizzle.postgres.db.transaction((db) => work({ db }))],
  ['Kysely', (work) => CLIENTS.Kysely.postgres.db.transaction().execute((db) => work({ db }))],
  ['Prisma', (work) => prisma.$transaction((inner) => work({ prisma: inner }), { timeout: 60_000 })],
])('the recipe for %s takes a transaction in place of the client', async (heading, inTransaction) => {
  const { code } = recipes.find((recipe) => recipe.heading === heading);
  // No other connection can see this table.
  const create = 'CREATE TEMPORARY TABLE drafts ON COMMIT DROP AS SELECT 1 AS id';
  const failed = await inTransaction(async (client) => {
    const { knex, db, prisma: inner } = client;
    await (knex?.raw(create) ??
      inner?.$executeRawUnsafe(create) ??
      db.execute?.(create) ??
      db.executeQuery(CompiledQuery.raw(create)));
    return failures(follow(code, 'postgres', client), [1, 2], { '*': 'exists:drafts,id' });
  });
  expect(failed).toEqual(['1']);
});
