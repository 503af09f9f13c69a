export * from './boost/index.js';
export * as lazy from './boost/lazy.js';
