/**
 * A contender's module has, for each workload, a function that builds the schema and returns the check.
 * A check gives the data, or an array of messages. `converts` is false where the data comes back as it went in.
 */
export const CONTENDERS = {
  safeParse: { label: 'rulepipe safeParse', module: 'rulepipe', member: 'safeParse', ours: true },
  passes: {
    label: 'rulepipe passes',
    module: 'rulepipe',
    member: 'passes',
    ours: true,
    converts: false,
    skips: ['invalid'],
  },
  make: { label: 'rulepipe make', module: 'rulepipe', member: 'make', ours: true, converts: false },
  interpreted: { label: 'rulepipe, codegen: false', module: 'rulepipe', member: 'interpreted', ours: true },
  zodCompiled: { label: 'Zod, compiled', module: 'zod', member: 'compiled' },
  zod: { label: 'Zod', module: 'zod', member: 'plain' },
  vine: { label: 'VineJS', module: 'vine' },
  arktype: { label: 'ArkType', module: 'arktype' },
  valibot: { label: 'Valibot', module: 'valibot' },
  ajv: { label: 'Ajv', module: 'ajv', converts: false },
  fastest: { label: 'fastest-validator', module: 'fastest-validator', converts: false },
  validatorjs: { label: 'validatorjs', module: 'validatorjs', converts: false },
  byHand: { label: 'Hand-written checks', module: 'by-hand' },
};
