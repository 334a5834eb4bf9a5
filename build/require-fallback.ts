import type { Options } from 'tsup';

/** `module` is passed as a value so that bundlers see no `require`, and still split the code at `import()`. */
const FALLBACK = `
function requireInstead(from, name, error) {
  if (typeof from.require !== 'function') throw error;
  return from.require(name);
}
`;

/** Jest refuses `import()` in CommonJS, so there each one falls back to `require`. */
export const requireWhereImportFails: NonNullable<Options['plugins']>[number] = {
  name: 'require-fallback',
  renderChunk(source) {
    if (this.format !== 'cjs') return undefined;
    const code = source.replace(/\bimport\(("[^"]+")\)/g, '$&.catch((error) => requireInstead(module, $1, error))');
    return code === source ? undefined : { code: code + FALLBACK };
  },
};
