import { openPostgres } from './databases';
import { postgresSuite } from './postgres-suite';

postgresSuite(await openPostgres());
