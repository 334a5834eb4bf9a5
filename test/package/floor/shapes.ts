// Each type of 0.1.0 as it was written then, beside the type of that name now.
import type {
  CallOptions,
  DataTest,
  DnsResolver,
  ErrorBag,
  Expandable,
  FieldRules,
  Issue,
  LanguageFile,
  MessageFormat,
  Messages,
  ParseResult,
  PresenceVerifier,
  Rule,
  RuleCheck,
  RuleContext,
  RuleDefinition,
  RuleResult,
  Rules,
  Schema,
  SchemaOptions,
  Validator,
  ValidatorOptions,
} from 'rulepipe';
import type { Cast, DateCastOptions } from 'rulepipe/dto';
import type {
  BodyLimits,
  FormRequest,
  RequestContext,
  RequestOptions,
  RequestResult,
  RequestTarget,
} from 'rulepipe/http';
import type { JsonSchema, JsonSchemaOptions, JsonSchemaTarget, StandardJsonSchema } from 'rulepipe/json-schema';
import type { DnsResolverOptions, Upload } from 'rulepipe/node';
import type { PresenceCondition, PresenceQuery, PresenceValue, SqlPresenceOptions, SqlQuery } from 'rulepipe/sql';
import type { XmlOptions } from 'rulepipe/xml';

type DnsRecordType = 'A' | 'AAAA' | 'MX';

type RuleObject = RegExp | RuleCheck | Rule | RuleDefinition | Expandable;

type RuleTuple = readonly (string | number | boolean | null)[];

type UnknownKeys = 'strip' | 'reject' | 'keep';

interface Services {
  presence?: PresenceVerifier | undefined;
  dns?: DnsResolver | undefined;
  verifyPassword?: PasswordService | undefined;
  isCompromised?: PasswordService | undefined;
}

type PasswordService = (password: string, context: RuleContext) => boolean | PromiseLike<boolean>;

type Convert = (options: {
  readonly target: JsonSchemaTarget | (string & {});
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

type Params = Readonly<Record<string, string | readonly string[] | undefined>>;

interface MulterUpload {
  readonly originalname: string;
  readonly mimetype?: string | undefined;
  readonly buffer?: Uint8Array | undefined;
  readonly path?: string | undefined;
}

interface FormidableUpload {
  readonly originalFilename: string | null;
  readonly mimetype?: string | null | undefined;
  readonly filepath: string;
}

/** All that could be given still can, and no member is gone. */
declare function accepts<Now, Released>(...broken: Accepts<Now, Released> extends true ? [] : [never]): void;

/** The same, and what is read from it has the type that it had. */
declare function keeps<Now, Released>(
  ...broken: [Accepts<Now, Released>, Now] extends [true, Released] ? [] : [never]
): void;

type Accepts<Now, Released> = [Released, keyof Released] extends [Now, [Now] extends [object] ? keyof Now : unknown]
  ? true
  : false;

accepts<
  CallOptions,
  {
    locale?: string | undefined;
    meta?: Readonly<Record<string, unknown>> | undefined;
    signal?: AbortSignal | undefined;
  }
>();

export const dataTest = <Whole, Row>() => keeps<DataTest<Whole, Row>, (data: Whole, row: Row) => boolean>();

keeps<
  DnsResolver,
  (
    host: string,
    types: readonly DnsRecordType[],
    options: {
      signal: AbortSignal | undefined;
    },
  ) => boolean | PromiseLike<boolean>
>();

accepts<FieldRules, string | RuleObject | readonly (string | RuleTuple | RuleObject)[]>();

keeps<
  Issue,
  {
    key: string;
    path: (string | number)[];
    rule: string;
    parameters: string[];
    message: string;
  }
>();

accepts<
  LanguageFile,
  {
    readonly [key: string]: string | LanguageFile | readonly string[];
  }
>();

accepts<MessageFormat, string | ((message: string, key: string) => string)>();

accepts<
  Messages,
  {
    readonly [key: string]: string | Messages;
  }
>();

export const parseResult = <Output>() =>
  keeps<
    ParseResult<Output>,
    | {
        success: true;
        data: Output;
        errors?: undefined;
      }
    | {
        success: false;
        errors: ErrorBag;
        data?: undefined;
      }
  >();

keeps<
  PresenceVerifier,
  {
    exists(query: PresenceQuery): readonly boolean[] | PromiseLike<readonly boolean[]>;
  }
>();

keeps<RuleCheck, (value: unknown, context: RuleContext) => RuleResult | PromiseLike<RuleResult>>();

keeps<
  RuleContext,
  {
    readonly key: string;
    readonly path: readonly (string | number)[];
    readonly data: unknown;
    readonly meta: Readonly<Record<string, unknown>>;
    readonly parameters: readonly string[];
    readonly signal: AbortSignal | undefined;
    parameter(name: string): string | undefined;
    getValue(path: string): unknown;
    setPlaceholder(name: string, text: string | number): void;
  }
>();

keeps<RuleResult, boolean | string>();

accepts<Rules, Readonly<Record<string, FieldRules>>>();

accepts<
  SchemaOptions,
  {
    messages?: Messages | undefined;
    aliases?: Messages | undefined;
    unknownKeys?: UnknownKeys | undefined;
    stopOnFirstFailure?: boolean | undefined;
    trimStrings?: boolean | undefined;
    emptyToNull?: boolean | undefined;
  }
>();

accepts<
  ValidatorOptions,
  SchemaOptions &
    Services & {
      languages?: Readonly<Record<string, LanguageFile | string>> | undefined;
      locale?: string | undefined;
      timezone?: string | undefined;
      now?: (() => Date) | undefined;
      maxErrors?: number | undefined;
      concurrency?: number | undefined;
      codegen?: boolean | undefined;
    }
>();

keeps<JsonSchema, Record<string, unknown>>();

accepts<
  JsonSchemaOptions,
  {
    target?: JsonSchemaTarget | undefined;
    inexpressible?: 'omit' | 'throw' | undefined;
  }
>();

accepts<JsonSchemaTarget, 'draft-2020-12' | 'draft-07' | 'openapi-3.0'>();

keeps<
  StandardJsonSchema,
  {
    readonly '~standard': {
      readonly jsonSchema: {
        readonly input: Convert;
        readonly output: Convert;
      };
    };
  }
>();

keeps<
  PresenceCondition,
  {
    readonly column: string;
    readonly values: readonly PresenceValue[];
    readonly negated: boolean;
  }
>();

keeps<
  PresenceQuery,
  {
    readonly table: string;
    readonly column: string;
    readonly values: readonly PresenceValue[];
    readonly conditions: readonly PresenceCondition[];
    readonly ignore?:
      | {
          readonly column: string;
          readonly ids: readonly (PresenceValue | undefined)[];
        }
      | undefined;
    readonly signal?: AbortSignal | undefined;
  }
>();

keeps<PresenceValue, string | number | bigint | boolean | Date | null>();

accepts<
  SqlPresenceOptions,
  {
    dialect: 'postgres' | 'mysql' | 'sqlite';
    query: SqlQuery;
  }
>();

keeps<SqlQuery, (sql: string, values: string[]) => unknown>();

accepts<
  BodyLimits,
  {
    json?: number | undefined;
    form?: number | undefined;
    multipart?: number | undefined;
    parts?: number | undefined;
  }
>();

accepts<
  RequestOptions,
  {
    validator?: Validator | undefined;
    params?: Params | undefined;
    meta?: Readonly<Record<string, unknown>> | undefined;
    locale?: string | undefined;
    limits?: BodyLimits | undefined;
  }
>();

export const requestResult = <Data>() =>
  keeps<
    RequestResult<Data>,
    | {
        success: true;
        data: Data;
        response?: undefined;
        errors?: undefined;
      }
    | {
        success: false;
        response: Response;
        errors?: ErrorBag;
        data?: undefined;
      }
  >();

accepts<RequestTarget, Schema | (new (context: RequestContext<never>) => FormRequest)>();

export const cast = <Value, Input>() =>
  keeps<
    Cast<Value, Input>,
    {
      cast(value: Input): Value | undefined;
      uncast?(value: Value): unknown;
    }
  >();

accepts<
  DateCastOptions,
  {
    input?: string | undefined;
    output?: string | undefined;
    timezone?: string | undefined;
  }
>();

accepts<
  XmlOptions,
  {
    root?: string | undefined;
    attributes?: Readonly<Record<string, string>> | readonly (string | Readonly<Record<string, string>>)[] | undefined;
    items?: Readonly<Record<string, string>> | undefined;
    repeated?: readonly string[] | undefined;
    indent?: number | undefined;
    declaration?: boolean | undefined;
  }
>();

accepts<
  DnsResolverOptions,
  {
    timeout?: number | undefined;
    servers?: readonly string[] | undefined;
  }
>();

accepts<Upload, MulterUpload | FormidableUpload>();
