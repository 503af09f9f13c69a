export type { FromSequence, ToIntersection, ToSequence } from './convert.js';
export type { Filter, RemoveIf } from './filter.js';
export type { Transform } from './transform.js';
