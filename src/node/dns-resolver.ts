import { Resolver } from 'node:dns/promises';
import type { DnsRecordType, DnsResolver } from '../definitions/environment';
import { RulepipeError } from '../errors';

/** What `dnsResolver` takes. */
export interface DnsResolverOptions {
  /** Milliseconds for all the queries about one host. Default 5000. */
  timeout?: number | undefined;
  /** Addresses such as `'10.0.0.2'` or `'[::1]:5353'`. Default: the system's. */
  servers?: readonly string[] | undefined;
}

/** No such name, no such record, and a name that DNS cannot hold. */
const ANSWERS_OF_NO: readonly unknown[] = ['ENOTFOUND', 'ENODATA', 'EBADNAME'];
const TRIES = 4;
const MAX_TIMER = 2 ** 31 - 1;

function orNone<T>(query: Promise<T[]>): Promise<T[]> {
  return query.catch((error: NodeJS.ErrnoException) => {
    if (ANSWERS_OF_NO.includes(error.code)) return [];
    throw error;
  });
}

/** A domain whose own name servers are broken or gone, as those of many mistyped names are, answers SERVFAIL. */
function noIfBroken(error: NodeJS.ErrnoException): false {
  if (error.code === 'ESERVFAIL') return false;
  throw error;
}

/** One yes is enough, even if another query fails. */
function anyTrue(answers: Promise<boolean>[]): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const watched = answers.map(async (answer) => (await answer) && resolve(true));
    Promise.allSettled(watched).then((results) => {
      const failure = results.find((result) => result.status === 'rejected');
      if (failure) reject(failure.reason);
      else resolve(false);
    });
  });
}

async function hasRecord(resolver: Resolver, host: string, types: readonly DnsRecordType[]): Promise<boolean> {
  const exchanges = types.includes('MX') ? await orNone(resolver.resolveMx(host)) : [];
  // An empty exchange is the null MX of RFC 7505: the domain takes no mail, whatever its addresses.
  if (exchanges.length > 0) return exchanges.some(({ exchange }) => exchange !== '');
  const addressTypes = types.filter((type) => type !== 'MX');
  return anyTrue(
    addressTypes.map((type) => orNone(resolver.resolve(host, type)).then(({ length }) => length > 0, noIfBroken)),
  );
}

function createResolver(timeout: number, servers: readonly string[] | undefined): Resolver {
  const resolver = new Resolver({ timeout: Math.ceil(timeout / TRIES), tries: TRIES });
  if (servers) resolver.setServers(servers);
  return resolver;
}

function checkOptions(timeout: number, servers: readonly string[] | undefined): void {
  if (typeof timeout !== 'number' || !(timeout > 0 && timeout <= MAX_TIMER)) {
    throw new RulepipeError('The "timeout" option must be a number of milliseconds above 0.');
  }
  const problem = `The "servers" option must list IP addresses, such as ['10.0.0.2'] or ['127.0.0.1:5353'].`;
  if (servers?.length === 0) throw new RulepipeError(problem);
  try {
    createResolver(timeout, servers);
  } catch (cause) {
    throw new RulepipeError(problem, { cause });
  }
}

/**
 * For the validator's `dns` option. It asks for the name as it is, with no search domains and no hosts file.
 * A domain that answers SERVFAIL has no records. A refusal or no answer at all is an outage, and rejects.
 */
export function dnsResolver({ timeout = 5000, servers }: DnsResolverOptions = {}): DnsResolver {
  checkOptions(timeout, servers);
  return async (host, types, { signal }) => {
    signal?.throwIfAborted();
    // Cancelling ends all of a resolver's queries, so each look-up has its own.
    const resolver = createResolver(timeout, servers);
    const cancel = (): void => resolver.cancel();
    const timer = setTimeout(cancel, timeout);
    signal?.addEventListener('abort', cancel);
    try {
      return await hasRecord(resolver, host, types).catch(noIfBroken);
    } catch (cause) {
      signal?.throwIfAborted();
      const { code } = cause as NodeJS.ErrnoException;
      const problem = code === 'ECANCELLED' || code === 'ETIMEOUT' ? `no answer within ${timeout} ms` : code;
      throw new RulepipeError(`The DNS look-up of "${host}" failed: ${problem}.`, { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      cancel();
    }
  };
}
