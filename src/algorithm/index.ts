export { filter, type Filter } from './filter.js';
export { fold, reverseFold, type Fold, type ReverseFold } from './fold.js';
export { forEach, type ForEach } from './for-each.js';
export {
  backInserter,
  frontInserter,
  inserter,
  type BackInserter,
  type FrontInserter,
  type Inserter,
} from './inserter.js';
export { transform, type Transform } from './transform.js';
export { withIndex, type WithIndex } from './with-index.js';
