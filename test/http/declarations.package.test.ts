import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, root } from '../package/project';

const { folder: project, install, pack } = createProject();
beforeAll(() => void install(pack()));

/** Each export has an inferred type, which the compiler must write out by name. */
const SOURCE = `
import { Validator } from 'rulepipe';
import { expressErrorHandler, expressMiddleware, FormRequest, fastifyHook, validateRequest } from 'rulepipe/http';
import { dnsResolver, loadLanguages, toFile } from 'rulepipe/node';

const schema = new Validator().compile({ age: 'required|integer' });
const parametersOf = <Given extends unknown[]>(_: (...given: Given) => unknown) => [] as Given[number][];

export class Save extends FormRequest {
  rules() {
    return { age: 'integer' } as const;
  }
  show() {
    return [this.params, this.meta, this.header, this.prepare, this.withValidator, this.failedValidation] as const;
  }
}
export const middleware = expressMiddleware(schema);
export const errorHandler = expressErrorHandler();
export const hook = fastifyHook(Save);
export const results = [validateRequest(new Request(''), schema), validateRequest(new Request(''), Save)] as const;
export const options = [parametersOf(expressMiddleware), parametersOf(fastifyHook), parametersOf(validateRequest)] as const;
export const upload = parametersOf(toFile).flatMap((one) => (one && 'filepath' in one ? [one] : []));
export const services = [dnsResolver(), parametersOf(dnsResolver), loadLanguages('lang'), parametersOf(loadLanguages)] as const;
`;

test.each(['module', 'commonjs'])('a project of type %s can export what the helpers give', (type) => {
  const cwd = mkdtempSync(join(project, 'user-'));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ type }));
  writeFileSync(join(cwd, 'routes.ts'), SOURCE);
  const flags = '--strict --declaration --skipLibCheck --module nodenext --target esnext --outDir out'.split(' ');
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [compiler, ...flags, 'routes.ts'], { cwd, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
