// Measures what schemas cost the compiler, beside Zod. Run `npm run build` first.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { largeShape, manyShapes } from './shape.js';

const ROUNDS = 7;

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  paths: { rulepipe: [process.argv[2] ?? path('../../dist/index.d.ts')] },
};

const RULEPIPE = "import { defineRules, Validator } from 'rulepipe'; const validator = new Validator();";
const LIBRARIES = {
  rulepipe: [RULEPIPE, ({ rules }) => `validator.compile(${rules})`],
  'rulepipe with defineRules': [RULEPIPE, ({ rules }) => `validator.compile(defineRules(${rules}))`],
  zod: ["import { z } from 'zod';", ({ zod }) => zod],
};

/** The processor time of checking alone, without reading and binding the files. */
function check(source) {
  const file = path('subject.ts');
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  program.getTypeChecker();
  const start = process.cpuUsage();
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
  const milliseconds = Math.round(process.cpuUsage(start).user / 1000);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return { instantiations: program.getInstantiationCount(), milliseconds };
}

for (const [title, shapes] of [
  ['100 schemas of 15 fields', manyShapes()],
  ['One schema of 200 fields', [largeShape()]],
]) {
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, [imports, schemaOf]] of Object.entries(LIBRARIES)) {
      // The annotation makes the compiler work out every field.
      const uses = shapes.map((shape, at) => `export const parsed${at}: ${shape.type} = ${schemaOf(shape)}.parse({});`);
      const cost = check([imports, ...uses].join('\n'));
      if (!best[name] || cost.milliseconds < best[name].milliseconds) best[name] = cost;
    }
  }
  console.log(`${title}, TypeScript ${ts.version}, best of ${ROUNDS}`);
  console.table(best);
}
