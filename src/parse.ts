export * from './generated/parse/index.js';

// Exports nothing. The compiler can only name the types in files that it has loaded.
export type {} from './index.js';
