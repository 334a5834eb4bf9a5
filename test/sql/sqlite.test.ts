import { openSqlite } from './databases';
import { sqliteSuite } from './sqlite-suite';

sqliteSuite(await openSqlite());
