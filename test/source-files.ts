import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const sourceFolder = join(import.meta.dirname, '../src');

export function sourceFiles() {
  return readdirSync(sourceFolder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(sourceFolder, name))
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
}
