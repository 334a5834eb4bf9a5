import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../package/project';
import { completionCases } from './completion-cases';

const { folder, install, pack } = createProject();
const file = join(folder, 'user.ts');
const compilerOptions = { strict: true, module: 'nodenext', target: 'esnext', types: [] };

beforeAll(() => {
  install(pack(), 'typescript@latest', 'vscode-jsonrpc@8');
  writeFileSync(file, '');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
});

function startLanguageService() {
  const edited = { text: '' };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(compilerOptions, folder).options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? edited.text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? edited.text : ts.sys.readFile(name)),
  });
  return {
    complete(text, position) {
      edited.text = text;
      return service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? [];
    },
    stop: () => service.dispose(),
  };
}

/** The newest compiler is a native program, which editors reach by the Language Server Protocol. */
async function startLanguageServer() {
  const { createMessageConnection } = createRequire(file)('vscode-jsonrpc/node');
  const server = spawn(process.execPath, [join(folder, 'node_modules/typescript/bin/tsc'), '--lsp', '--stdio']);
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(file).href;
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});
  return {
    async complete(text, position) {
      const lines = text.slice(0, position).split('\n');
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'typescript', version: 1, text },
      });
      const found = await connection.sendRequest('textDocument/completion', {
        textDocument: { uri },
        position: { line: lines.length - 1, character: lines.at(-1).length },
      });
      await connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
      return found?.items.map(({ label }) => label.replace(/\?$/, '')) ?? [];
    },
    stop: () => server.stdin.end(),
  };
}

describe.each([
  ["the project's", startLanguageService],
  ['the newest', startLanguageServer],
])('under %s TypeScript, an editor completes', (_, start) => {
  const running = {};
  beforeAll(async () => {
    running.editor = await start();
  });
  afterAll(() => running.editor.stop());

  test.each(completionCases)('$code', async ({ text, position, offered, withheld }) => {
    const names = await running.editor.complete(text, position);
    expect([...offered, ...withheld].filter((name) => names.includes(name))).toEqual(offered);
  });
});
