import { isFile } from '../../values/emptiness';
import { defineRule } from '../definition';

export const fileRules = {
  file: defineRule({ type: 'file', create: () => ({ test: isFile }) }),
};
