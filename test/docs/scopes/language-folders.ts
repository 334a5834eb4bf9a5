import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const project = mkdtempSync(join(tmpdir(), 'rulepipe-docs-'));
cpSync(new URL('../fixtures/laravel', import.meta.url), join(project, 'lang'), { recursive: true });

export const afterExamples = () => rmSync(project, { recursive: true });
