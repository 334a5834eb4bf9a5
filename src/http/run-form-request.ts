import type { Core } from '../api/core';
import { Validation } from '../api/validation';
import { Plan } from '../compiler/plan';
import { isForm } from '../paths/form';
import { isContainer } from '../values/containers';
import { tidy } from '../values/tidy';
import { forbidden, unprocessable } from './answers';
import type { FormRequest } from './form-request';
import { fitToRules, nestByNames } from './form-shape';
import { languageOf } from './language';
import type { RequestResult } from './target';

const untidiedPlans = new WeakMap<Plan, Plan>();

/** The class tidies before `prepare`, and has the last word, so the validator must not tidy again. */
function withoutTidying(plan: Plan): Plan {
  const { ruleSet } = plan;
  const { trimStrings, emptyToNull, ...options } = ruleSet.options;
  if (!trimStrings && !emptyToNull) return plan;
  const untidied = untidiedPlans.get(plan) ?? new Plan({ ...ruleSet, options });
  untidiedPlans.set(plan, untidied);
  return untidied;
}

/** Calls `prepare`, `authorize` and `rules`, in Laravel's order. */
async function admit(request: FormRequest, input: unknown, core: Core): Promise<Plan> {
  request.data = isContainer(input) ? (tidy(input, request) as FormRequest['data']) : {};
  const prepared = await request.prepare?.(request.data);
  if (prepared) request.data = prepared;
  if (request.authorize && (await request.authorize()) !== true) throw forbidden();
  return withoutTidying(core.planFor(await request.rules()));
}

/** If the rules give a form another shape, the class is asked again: it must judge the very data that is validated. */
async function admitInput(request: FormRequest, input: unknown, core: Core): Promise<Plan> {
  if (!isForm(input)) return admit(request, input, core);
  const byNames = nestByNames(input);
  const plan = await admit(request, byNames, core);
  const fitted = fitToRules(input, plan, byNames, request.data);
  return fitted === byNames ? plan : admit(request, fitted, core);
}

export async function runFormRequest(request: FormRequest, input: unknown, core: Core): Promise<RequestResult> {
  const plan = await admitInput(request, input, core);
  const { locale, meta, signal } = request;
  // The class is shown no data for a JSON root such as `5`, and the core reports that root.
  const data = isForm(input) || isContainer(input) ? request.data : input;
  const validation = new Validation(core, plan, data, core.limits, { locale, meta, signal });
  validation.mode = 'parse';
  if (request.messages) validation.setMessages(await request.messages());
  if (request.aliases) validation.setAliases(await request.aliases());
  await request.withValidator?.(validation);
  await validation.validateAsync();
  if (validation.passes()) return { success: true, data: validation.validated() };

  const errors = validation.errors();
  const response = (await request.failedValidation?.(errors)) || unprocessable(errors, languageOf(validation.wording));
  return { success: false, response, errors };
}
