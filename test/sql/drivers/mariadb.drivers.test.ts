import { describe } from 'vitest';
import { mysqlSuite } from '../mysql-suite';

describe.each(['query', 'execute'])('through mysql2’s %s', (method) => mysqlSuite('MariaDB', method));
