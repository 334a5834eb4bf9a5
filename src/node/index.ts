export { type DnsResolverOptions, dnsResolver } from './dns-resolver';
export { loadLanguages } from './load-languages';
export { toFile, type Upload } from './to-file';
