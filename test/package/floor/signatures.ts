// Each signature of 0.1.0, forwarded to the package as it is now.
import {
  type Builder,
  type CallOptions,
  type ChoiceBuilder,
  type DatabaseBuilder,
  type DataTest,
  type DnsResolver,
  defineRule,
  ErrorBag,
  type Expandable,
  type FieldRules,
  type Infer,
  type InferInput,
  type Issue,
  type LanguageFile,
  type MessageFormat,
  type Messages,
  type ParseResult,
  type PasswordBuilder,
  type PresenceVerifier,
  type Rule,
  type RuleCheck,
  type RuleContext,
  type RuleDefinition,
  type Rules,
  rule,
  type Schema,
  type SchemaOptions,
  type Validation,
  type ValidationError,
  type Validator,
} from 'rulepipe';
import { type Cast, cast, type DataObject, type DateCastOptions } from 'rulepipe/dto';
import {
  expressErrorHandler,
  expressMiddleware,
  fastifyHook,
  type RequestData,
  type RequestOptions,
  type RequestResult,
  type RequestTarget,
  validateRequest,
} from 'rulepipe/http';
import {
  type JsonSchema,
  type JsonSchemaOptions,
  type StandardJsonSchema,
  toJsonSchema,
  withJsonSchema,
} from 'rulepipe/json-schema';
import { type DnsResolverOptions, dnsResolver, loadLanguages, toFile, type Upload } from 'rulepipe/node';
import { type PresenceValue, type SqlPresenceOptions, sqlPresence } from 'rulepipe/sql';
import { fromXml, fromXmlAsync, toXml, type XmlOptions } from 'rulepipe/xml';

type Wanted = PresenceValue | undefined | readonly PresenceValue[];

interface NestedMessages {
  [key: string]: string | NestedMessages | (string | NestedMessages)[];
}

interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: 'rulepipe';
  readonly validate: (
    value: unknown,
    options?:
      | {
          readonly libraryOptions?: Record<string, unknown> | undefined;
        }
      | undefined,
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?:
    | {
        readonly input: Input;
        readonly output: Output;
      }
    | undefined;
}

type StandardResult<Output> =
  | {
      readonly value: Output;
      readonly issues?: undefined;
    }
  | {
      readonly issues: readonly StandardIssue[];
    };

interface StandardIssue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

type Data = Readonly<Record<string, unknown>>;

type Replacer = (message: string, key: string, rule: string, parameters: readonly string[]) => string;

type RuleParameters<Names extends readonly string[]> = Names extends readonly [
  infer Name,
  ...infer Rest extends readonly string[],
]
  ? Name extends `...${string}`
    ? string[]
    : [Name extends `${string}?` ? string | undefined : string, ...RuleParameters<Rest>]
  : string[] extends Names
    ? string[]
    : [];

interface RuleOptions<Names extends readonly string[]> {
  readonly name?: string;
  readonly parameters?: Names;
  readonly message?: string;
  readonly implicit?: boolean;
  readonly async?: boolean;
  create(parameters: RuleParameters<Names>): RuleCheck;
  modifyValue?(value: unknown, context: RuleContext): unknown;
  beforeValidate?(context: RuleContext): void;
  jsonSchema?(parameters: RuleParameters<Names>): Record<string, unknown>;
}

type Member = string | number | boolean | null;

type Condition<Whole, Row> = boolean | DataTest<Whole, Row>;

type Limit<Name extends string> = Name | `${'min' | 'max'}_${Name}` | `${'min' | 'max'}${Capitalize<Name>}`;

type DimensionLimits = {
  readonly [Key in Limit<'width' | 'height'>]?: number | undefined;
} & {
  readonly [Key in Limit<'ratio'>]?: number | string | undefined;
};

interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly readable: boolean;
  readonly readableDidRead: boolean;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): unknown;
}

interface ExpressResponse extends NodeResponse {
  statusCode: number;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string | string[]): unknown;
  end(body: Uint8Array): unknown;
}

interface NodeResponse {
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  once(event: 'close', listener: () => void): unknown;
}

type Next = (error?: unknown) => void;

type OptionsFor<Request> = RequestOptions | ((request: Request) => RequestOptions | Promise<RequestOptions>);

interface FastifyRequest {
  readonly raw: NodeRequest;
}

interface FastifyReply {
  readonly raw: NodeResponse;
  code(status: number): unknown;
  getHeader(name: string): unknown;
  removeHeader(name: string): unknown;
  header(name: string, value: string | string[]): unknown;
  send(body?: unknown): unknown;
}

type CastLike<Value = unknown, Input = unknown> = Cast<Value, Input> | ((value: Input) => Value | undefined);

interface Readable<Instance> {
  new (state: never): Instance;
  from(data: unknown, options?: CallOptions): unknown;
  fromAsync(data: unknown, options?: CallOptions): Promise<unknown>;
}

type XmlSource = string | Uint8Array | ArrayBuffer;

export const choiceBuilderMembers = <Listed, Strict>(self: ChoiceBuilder<Listed, Strict>) => [
  (): ChoiceBuilder<Listed, true> => self.strict(),
];

export const databaseBuilderMembers = (self: DatabaseBuilder) => [
  (id: PresenceValue | undefined, idColumn?: string): DatabaseBuilder => self.ignore(id, idColumn),
  (column: string, value: Wanted): DatabaseBuilder => self.where(column, value),
  (column: string, value: Wanted): DatabaseBuilder => self.whereNot(column, value),
  (column: string): DatabaseBuilder => self.whereNull(column),
  (column: string): DatabaseBuilder => self.whereNotNull(column),
];

export const errorBagMembers = (self: ErrorBag) => [
  (): boolean => self.truncated,
  (
    json?:
      | readonly Issue[]
      | Readonly<Record<string, string | readonly string[]>>
      | {
          readonly errors: Readonly<Record<string, readonly string[]>>;
        }
      | string
      | null,
  ): ErrorBag => ErrorBag.from(json),
  (key?: string, format?: MessageFormat): string | null => self.first(key, format),
  (key: string, format?: MessageFormat): string[] => self.get(key, format),
  (format?: MessageFormat): string[] => self.all(format),
  (key: string): boolean => self.has(key),
  (): number => self.count(),
  (): string[] => self.keys(),
  (): boolean => self.isEmpty(),
  (format: MessageFormat | undefined, dotNotation: true): Record<string, string> =>
    self.firstOfAll(format, dotNotation),
  (format?: MessageFormat, dotNotation?: boolean): NestedMessages => self.firstOfAll(format, dotNotation),
  (): Record<string, Record<string, string>> => self.toArray(),
  (): Record<string, string[]> => self.toJSON(),
  (): Issue[] => self.issues(),
  (key: string, message: string): ErrorBag => self.add(key, message),
  (key: string, rule: string, message: string): ErrorBag => self.add(key, rule, message),
  (bag: ErrorBag, prefix?: string): ErrorBag => self.merge(bag, prefix),
];

export const passwordBuilderMembers = (self: PasswordBuilder) => [
  (length: number): PasswordBuilder => self.min(length),
  (length: number): PasswordBuilder => self.max(length),
  (): PasswordBuilder => self.letters(),
  (): PasswordBuilder => self.mixedCase(),
  (): PasswordBuilder => self.numbers(),
  (): PasswordBuilder => self.symbols(),
  (): PasswordBuilder => self.uncompromised(),
];

export const schemaMembers = <Output, Input, Given>(self: Schema<Output, Input, Given>) => [
  (): StandardProps<Input, Output> => self['~standard'],
  (data: unknown, options?: CallOptions): Validation<Input> => self.validate(data, options),
  (data: unknown, options?: CallOptions): Promise<Validation<Input>> => self.validateAsync(data, options),
  (data: unknown, options?: CallOptions): boolean => self.passes(data, options),
  (data: unknown, options?: CallOptions): Promise<boolean> => self.passesAsync(data, options),
  (data: unknown, options?: CallOptions): Output => self.parse(data, options),
  (data: unknown, options?: CallOptions): Promise<Output> => self.parseAsync(data, options),
  (data: unknown, options?: CallOptions): ParseResult<Output> => self.safeParse(data, options),
  (data: unknown, options?: CallOptions): Promise<ParseResult<Output>> => self.safeParseAsync(data, options),
];

export const validationMembers = <Input>(self: Validation<Input>) => [
  (): Validation<Input> => self.validate(),
  (options?: Pick<CallOptions, 'signal'>): Promise<Validation<Input>> => self.validateAsync(options),
  (): boolean => self.passes(),
  (): boolean => self.fails(),
  (locale?: string): ErrorBag => self.errors(locale),
  (): Record<string, Record<string, string[]>> => self.failed(),
  (): Input => self.validated(),
  (path: string): unknown => self.getValue(path),
  (fields: string | readonly string[], rules: FieldRules): Validation<Input> => self.addRules(fields, rules),
  <Whole = Data, Row = Data>(
    fields: string | readonly string[],
    rules: FieldRules,
    condition: DataTest<Whole, Row>,
  ): Validation<Input> => self.sometimes(fields, rules, condition),
  (hook: (validation: Validation<Input>) => unknown): Validation<Input> => self.after(hook),
  (stop?: boolean): Validation<Input> => self.stopOnFirstFailure(stop),
  (meta: Readonly<Record<string, unknown>>): Validation<Input> => self.setMeta(meta),
  (locale: string): Validation<Input> => self.setLocale(locale),
  (data: unknown): Validation<Input> => self.withData(data),
  (key: string, message: string): Validation<Input> => self.setMessage(key, message),
  (messages: Messages): Validation<Input> => self.setMessages(messages),
  (key: string, alias: string): Validation<Input> => self.setAlias(key, alias),
  (aliases: Messages): Validation<Input> => self.setAliases(aliases),
  (word: string, translation: string): Validation<Input> => self.setTranslation(word, translation),
  (translations: Readonly<Record<string, string>>): Validation<Input> => self.setTranslations(translations),
];

export const validationErrorMembers = (self: ValidationError) => [(): ErrorBag => self.errors, (): string => self.name];

export const validatorMembers = (self: Validator) => [
  <const Given extends Rules>(
    data: unknown,
    rules: Given,
    messages?: Messages,
    aliases?: Messages,
  ): Validation<InferInput<Given>> => self.make(data, rules, messages, aliases),
  <const Given extends Rules>(
    data: unknown,
    rules: Given,
    messages?: Messages,
    aliases?: Messages,
  ): Validation<InferInput<Given>> => self.validate(data, rules, messages, aliases),
  <const Given extends Rules>(
    data: unknown,
    rules: Given,
    messages?: Messages,
    aliases?: Messages,
  ): Promise<Validation<InferInput<Given>>> => self.validateAsync(data, rules, messages, aliases),
  (value: unknown, rules: FieldRules): boolean => self.check(value, rules),
  <const Given extends Rules>(rules: Given, options?: SchemaOptions): Schema<Infer<Given>, InferInput<Given>, Given> =>
    self.compile(rules, options),
  (name: string, rule: Rule | RuleDefinition): Validator => self.addValidator(name, rule),
  (name: string, rule: Rule | RuleDefinition): Validator => self.setValidator(name, rule),
  (allow?: boolean): Validator => self.allowRuleOverride(allow),
  (name: string, check: RuleCheck | RegExp, message?: string): Validator => self.extend(name, check, message),
  (name: string, check: RuleCheck | RegExp, message?: string): Validator => self.extendImplicit(name, check, message),
  (name: string, replacer: Replacer): Validator => self.replacer(name, replacer),
  (code: string, file: LanguageFile | string): Validator => self.addLanguage(code, file),
  (locale: string): Validator => self.setLocale(locale),
  (key: string, message: string): Validator => self.setMessage(key, message),
  (messages: Messages): Validator => self.setMessages(messages),
  (key: string, alias: string): Validator => self.setAlias(key, alias),
  (aliases: Messages): Validator => self.setAliases(aliases),
  (word: string, translation: string): Validator => self.setTranslation(word, translation),
  (translations: Readonly<Record<string, string>>): Validator => self.setTranslations(translations),
];

export const defineRuleCall = (
  options: RuleOptions<readonly ['min', 'max?', '...rest']>,
): RuleDefinition<undefined, undefined> => defineRule(options);

export const ruleMembers = [
  <const Listed extends Member>(values: readonly Listed[]): ChoiceBuilder<Listed, false> => rule.in(values),
  (values: readonly Member[]): ChoiceBuilder<never, false> => rule.notIn(values),
  <const Enum extends Readonly<Record<string, string | number>>>(
    enumeration: Enum,
  ): ChoiceBuilder<Enum[keyof Enum & string], false> => rule.enum(enumeration),
  <Instance>(
    type: abstract new (...parameters: never[]) => Instance,
  ): Builder<{
    is: Instance;
  }> => rule.instanceOf(type),
  <const Options extends readonly (FieldRules | Rules)[]>(
    options: Options,
  ): Builder<{
    anyOf: Options[number];
  }> => rule.anyOf(options),
  <const Then extends FieldRules, const Else extends FieldRules = [], Whole = Data, Row = Data>(
    condition: boolean | DataTest<Whole, Row>,
    rules: Then,
    otherwise?: Else | [],
  ): Builder<{
    either: Then | Else;
  }> => rule.when(condition, rules, otherwise),
  <Whole = Readonly<Record<string, unknown>>, Row = Readonly<Record<string, unknown>>>(
    condition: Condition<Whole, Row>,
  ): Expandable => rule.requiredIf(condition),
  <Whole = Readonly<Record<string, unknown>>, Row = Readonly<Record<string, unknown>>>(
    condition: Condition<Whole, Row>,
  ): Expandable => rule.prohibitedIf(condition),
  <Whole = Readonly<Record<string, unknown>>, Row = Readonly<Record<string, unknown>>>(
    condition: Condition<Whole, Row>,
  ): Builder<{
    either: 'exclude' | [];
  }> => rule.excludeIf(condition),
  (): PasswordBuilder => rule.password(),
  (table: string, column?: string): DatabaseBuilder => rule.unique(table, column),
  (table: string, column?: string): DatabaseBuilder => rule.exists(table, column),
  (limits: DimensionLimits): Builder<'file'> => rule.dimensions(limits),
];

export const toJsonSchemaCall = (schema: Schema, options?: JsonSchemaOptions): JsonSchema =>
  toJsonSchema(schema, options);

export const withJsonSchemaCall = <Given extends Schema>(schema: Given): Given & StandardJsonSchema =>
  withJsonSchema(schema);

export const sqlPresenceCall = (options: SqlPresenceOptions): PresenceVerifier => sqlPresence(options);

export const expressErrorHandlerCall = (): ((
  error: unknown,
  request: NodeRequest,
  response: ExpressResponse,
  next: Next,
) => void) => expressErrorHandler();

export const expressMiddlewareCall = <Request extends NodeRequest = NodeRequest>(
  target: RequestTarget,
  options?: OptionsFor<Request>,
): ((request: NodeRequest, response: ExpressResponse, next: Next) => void) => expressMiddleware(target, options);

export const fastifyHookCall = <Request extends FastifyRequest = FastifyRequest>(
  target: RequestTarget,
  options?: OptionsFor<Request>,
): ((request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void) =>
  fastifyHook(target, options);

export const validateRequestCall = <Target extends RequestTarget>(
  request: Request,
  target: Target,
  options?: RequestOptions,
): Promise<RequestResult<RequestData<Target>>> => validateRequest(request, target, options);

export const dataObjectMembers = <Name extends string>(self: DataObject<Name>) => [
  (): Record<string, unknown> => self.toObject(),
  (): Record<string, unknown> => self.toJSON(),
  (): unknown => self.getOriginal(),
  (...names: (Name | `${Name}.${string}`)[]): DataObject<Name> => self.include(...names),
  (partial: unknown, options?: CallOptions): DataObject<Name> => self.fill(partial, options),
  (partial: unknown, options?: CallOptions): Promise<DataObject<Name>> => self.fillAsync(partial, options),
];

export const castMembers = [
  (options?: DateCastOptions): Cast<Date> => cast.date(options),
  <Value = unknown>(): Cast<Value> => cast.json(),
  <const Enum extends Readonly<Record<string, string | number>>>(enumeration: Enum): Cast<Enum[keyof Enum & string]> =>
    cast.enum(enumeration),
  <Value, Input = unknown>(row: CastLike<Value, Input>): Cast<Value[]> => cast.list(row),
];

export const fromXmlCall = <Instance>(Class: Readable<Instance>, xml: XmlSource, options?: CallOptions): Instance =>
  fromXml(Class, xml, options);

export const fromXmlAsyncCall = <Instance>(
  Class: Readable<Instance>,
  xml: XmlSource,
  options?: CallOptions,
): Promise<Instance> => fromXmlAsync(Class, xml, options);

export const toXmlCall = (
  dto: {
    toJSON(): unknown;
  },
  options?: XmlOptions,
): string => toXml(dto, options);

export const dnsResolverCall = (options?: DnsResolverOptions): DnsResolver => dnsResolver(options);

export const loadLanguagesCall = (folder: string | URL): Promise<Record<string, LanguageFile>> => loadLanguages(folder);

export const toFileCall = (upload: Upload): Promise<File> => toFile(upload);

export const toFileCall1 = (upload: Upload | null | undefined): Promise<File | undefined> => toFile(upload);
