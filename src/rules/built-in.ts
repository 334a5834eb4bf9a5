import { booleanRules } from './families/booleans';
import { choiceRules } from './families/choices';
import { containerRules } from './families/containers';
import { databaseRules } from './families/database';
import { dateRules } from './families/dates';
import { fileRules } from './families/files';
import { flowRules } from './families/flow';
import { formatRules } from './families/formats';
import { modifierRules } from './families/modifiers';
import { numberRules } from './families/numbers';
import { otherFieldRules } from './families/other-fields';
import { presenceRules } from './families/presence';
import { rowRules } from './families/rows';
import { serviceRules } from './families/services';
import { sizeRules } from './families/size';
import { textRules } from './families/text';

export const builtInRules = {
  ...flowRules,
  ...presenceRules,
  ...modifierRules,
  ...booleanRules,
  ...numberRules,
  ...sizeRules,
  ...textRules,
  ...formatRules,
  ...containerRules,
  ...choiceRules,
  ...rowRules,
  ...otherFieldRules,
  ...dateRules,
  ...fileRules,
  ...databaseRules,
  ...serviceRules,
};
