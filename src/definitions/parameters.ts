import { isNumeric, type Numeric, toExactNumber } from '../values/decimal';
import type { Definition, ParsedRule } from './definition';

/** The names of a rule's parameters, without their marks. */
export function parameterNames({ parameters }: Definition): string[] {
  return parameters?.map((name) => name.replace(/^\.{3}|\?$/g, '')) ?? [];
}

export function checkParameterCount({ spelling, definition, parameters }: ParsedRule): void {
  const names = definition.parameters ?? [];
  const least = names.reduce((count, name) => (name.endsWith('?') ? count : count + 1), 0);
  const most = names.at(-1)?.startsWith('...') ? Infinity : names.length;
  if (parameters.length >= least && parameters.length <= most) return;
  if (most === 0) throw new SyntaxError(`It takes no parameters. Write "${spelling}".`);
  const usage = `Write "${spelling}:${names.map((name) => `<${name}>`).join(',')}"`;
  if (parameters.length < least) throw new SyntaxError(`A parameter is missing. ${usage}.`);
  throw new SyntaxError(`It has too many parameters. ${usage}, with double quotes around one that holds a comma.`);
}

/** A number, kept as text only where a double would round it. */
export function readNumber(text: string): Numeric {
  if (!isNumeric(text)) throw new SyntaxError(`"${text}" is not a number. Write it in digits, such as 5 or 2.5.`);
  return toExactNumber(text) ?? text;
}

export function readCount(text: string): number {
  if (!/^\d+$/.test(text.trim())) throw new SyntaxError(`"${text}" is not a count. Write a whole number, such as 3.`);
  return Number(text);
}

export function checkOrder(min: Numeric, max: Numeric): void {
  if (Number(min) > Number(max)) throw new SyntaxError(`${min} is above ${max}. Write the lower limit first.`);
}

export function readCountRange(min: string, max: string): [min: number, max: number] {
  const range: [number, number] = [readCount(min), readCount(max)];
  checkOrder(...range);
  return range;
}

export function readOption<const Option extends string>(
  text: string | undefined,
  ...options: Option[]
): Option | undefined {
  const option = options.find((known) => known === text?.trim());
  if (text !== undefined && !option) throw new SyntaxError(`"${text}" is not an option. Use ${options.join(' or ')}.`);
  return option;
}
