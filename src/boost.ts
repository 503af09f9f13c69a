export * from './generated/boost/index.js';
export * as lazy from './boost/lazy.js';
export type {} from './index.js';
