export type { BodyLimits } from './body';
export { expressErrorHandler, expressMiddleware } from './express';
export { fastifyHook } from './fastify';
export { FormRequest, type RequestContext } from './form-request';
export type { RequestOptions } from './incoming';
export type { RequestData, RequestResult, RequestTarget, Validated } from './target';
export { validateRequest } from './web';
