const BLOCK = /^```(?:ts|js)\n([\s\S]*?)^```$/gm;
const IMPORT = /^import [^;]+;.*\n/gm;
const SHOWN_RESULT = /^(\s*)(\S.*);\s*\/\/ => (.+(?:\n\s*\/\/ {2,}.+)*)$/gm;
const SHOWN_ERROR = /^(\s*)(\S.*);\s*\/\/ throws (\w+)(?:: (.+))?$/gm;

export const examplesOf = (markdown) => [...markdown.matchAll(BLOCK)].map(([, code]) => code);

/** One import for each name, however many examples import it. */
function mergeImports(statements) {
  const single = statements.flatMap((statement) => {
    const [, type = '', names, source] = /^import (type )?\{([^}]+)\} from ('[^']+')/.exec(statement) ?? [];
    const listed = names?.split(',').filter((name) => name.trim());
    return listed?.map((name) => `import { ${type}${name.trim()} } from ${source};`) ?? statement.trim();
  });
  return [...new Set(single)];
}

function withAssertions(code) {
  return code
    .replace(IMPORT, '')
    .replace(/^export default /gm, 'void ')
    .replace(/^export /gm, '')
    .replace(SHOWN_RESULT, (_, indent, actual, shown) => {
      return `${indent}expect(${actual}).toEqual(${shown.replace(/\n\s*\/\//g, '\n')}\n);`;
    })
    .replace(SHOWN_ERROR, (_, indent, call, name, message = '') => {
      const error = `{ name: '${name}', message: expect.stringContaining(${JSON.stringify(message)}) }`;
      return `${indent}await expect((async () => ${call})()).rejects.toMatchObject(${error});`;
    });
}

/**
 * A page's examples as one module. Each example sees the names of those before it, and may declare them anew.
 * `value; // => result` and `call(); // throws Name: text` become assertions. A result may go on in `//   ` lines.
 * `scope` is a module whose exports stand for what the page takes for granted, such as a database pool.
 */
export function toModule(markdown, scope) {
  const examples = examplesOf(markdown);
  const imports = mergeImports(examples.flatMap((code) => code.match(IMPORT) ?? []));
  return [
    "import { expect } from 'vitest';",
    scope ? `import { ${scope.names.join(', ')} } from '${scope.path}';` : '',
    ...imports,
    ...examples.map((code) => `{\n${withAssertions(code)}`),
    '}'.repeat(examples.length),
  ].join('\n');
}
