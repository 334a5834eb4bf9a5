import type { Core } from '../api/core';
import { checkOnly } from '../api/only';
import { Validation } from '../api/validation';
import { Plan } from '../compiler/plan';
import { guideFor, inputRootOf } from '../engine/form-guide';
import { FORM_ROWS } from '../engine/rows';
import { ValidationError } from '../messages/validation-error';
import { isContainer } from '../values/containers';
import { kept } from '../values/kept';
import { tidy } from '../values/tidy';
import { forbidden, unprocessable } from './answers';
import { Form } from './form';
import type { FormRequest } from './form-request';
import { fitToRules, nestByNames } from './form-shape';
import type { Submission } from './incoming';
import { languageOf } from './language';
import { generateIfLarge } from './large-input';
import { keysToCheck } from './precognition';
import type { RequestResult } from './target';
import { tidyInPlace } from './tidy-in-place';

const untidiedPlans = new WeakMap<Plan, Plan>();

/** The class tidies before `prepare`, and has the last word, so the validator must not tidy again. */
function withoutTidying(plan: Plan): Plan {
  const { ruleSet } = plan;
  const { trimStrings, emptyToNull, ...options } = ruleSet.options;
  if (!trimStrings && !emptyToNull) return plan;
  return kept(untidiedPlans, plan, () => new Plan({ ...ruleSet, options }));
}

/** Calls `prepare`, `authorize` and `rules`, in Laravel's order. */
async function admit(request: FormRequest, tidied: unknown, core: Core): Promise<Plan> {
  request.data = isContainer(tidied) ? (tidied as FormRequest['data']) : {};
  const prepared = request.prepare && (await request.prepare(request.data));
  if (prepared) request.data = prepared;
  if (request.authorize && (await request.authorize()) !== true) throw forbidden();
  return withoutTidying(core.planFor(await request.rules()));
}

/** If the rules give a form another shape, the class is asked again: it must judge the very data that is validated. */
async function admitInput(request: FormRequest, { input, isShared }: Submission, core: Core): Promise<Plan> {
  if (!(input instanceof Form))
    return admit(request, isShared ? tidy(input, request) : tidyInPlace(input, request), core);
  const plan = await admit(request, tidyInPlace(nestByNames(input), request), core);
  const fitted = fitToRules(input, guideFor(inputRootOf(plan.root)), request.data);
  return fitted === undefined ? plan : admit(request, tidyInPlace(fitted, request), core);
}

async function judge(request: FormRequest, submission: Submission, core: Core): Promise<RequestResult> {
  const plan = await admitInput(request, submission, core);
  const { input, isPrecognitive } = submission;
  const { locale, meta, signal } = request;
  const isForm = input instanceof Form;
  // The class is shown no data for a JSON root such as `5`, and the core reports that root.
  const data = isForm || isContainer(input) ? request.data : input;
  const validation = new Validation(core, plan, data, core.limits, {
    locale,
    meta,
    signal,
    form: isForm ? FORM_ROWS : undefined,
  });
  validation.mode = 'parse';
  if (request.messages) validation.setMessages(await request.messages());
  if (request.aliases) validation.setAliases(await request.aliases());
  if (request.withValidator) await request.withValidator(validation);
  const only = isPrecognitive && keysToCheck(request.header, guideFor(inputRootOf(plan.root)));
  if (only) checkOnly(validation, only);
  else validation.replan((whole) => generateIfLarge(whole, data));
  await validation.validateAsync();
  if (validation.passes()) {
    const validated = validation.validated() as FormRequest['data'];
    if (request.passedValidation && !isPrecognitive) await request.passedValidation(validated);
    return { success: true, data: validated };
  }

  const errors = validation.errors();
  const response =
    (await request.failedValidation?.(errors)) || unprocessable(errors, languageOf(validation.texts.wording));
  return { success: false, response, errors };
}

export async function runFormRequest(request: FormRequest, submission: Submission, core: Core): Promise<RequestResult> {
  try {
    return await judge(request, submission, core);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return { success: false, response: unprocessable(error.errors, request.locale), errors: error.errors };
  }
}
