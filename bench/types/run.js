// Counts the type instantiations that a large schema costs the compiler. Run `npm run build` first.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { largeShape } from './shape.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  paths: { rulepipe: [path('../../dist/index.d.ts')] },
};

function countInstantiations(source) {
  const file = path('subject.ts');
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return program.getInstantiationCount();
}

const { rules, zod, type, count } = largeShape();
const schemas = {
  rulepipe: ['Validator', 'rulepipe', `new Validator().compile(${rules})`],
  'rulepipe with defineRules': ['defineRules, Validator', 'rulepipe', `new Validator().compile(defineRules(${rules}))`],
  zod: ['z', 'zod', zod],
};

console.log(`${count} fields, TypeScript ${ts.version}`);
for (const [name, [imports, from, schema]] of Object.entries(schemas)) {
  // The annotation makes the compiler work out every field.
  const source = `import { ${imports} } from '${from}'; export const parsed: ${type} = ${schema}.parse({});`;
  console.log(name.padEnd(28), countInstantiations(source).toLocaleString('en'));
}
