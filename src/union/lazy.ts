export type { LazyFromSequence as FromSequence } from './convert.js';
export type { LazyToIntersection as ToIntersection } from './convert.js';
export type { LazyToSequence as ToSequence } from './convert.js';
export type { LazyFilter as Filter } from './filter.js';
export type { LazyRemoveIf as RemoveIf } from './filter.js';
export type { LazyTransform as Transform } from './transform.js';
