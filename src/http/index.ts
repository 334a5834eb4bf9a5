export { type ExpressResponseLike, expressErrorHandler, expressMiddleware } from './express';
export { type FastifyReplyLike, type FastifyRequestLike, fastifyHook } from './fastify';
export { FormRequest, type RequestContext } from './form-request';
export type { RequestOptions } from './incoming';
export type { BodyLimits } from './limits';
export type { NodeRequest, NodeResponse } from './node-server';
export type { RequestData, RequestResult, RequestTarget, Validated } from './target';
export { validateRequest } from './web';
