export { lazyCond as cond, type LazyCond as Cond } from './cond.js';
export { lazyAnd as and, type LazyAnd as And } from './connectives.js';
export { lazyOr as or, type LazyOr as Or } from './connectives.js';
export { lazyNot as not, type LazyNot as Not } from './connectives.js';
export { lazyXor as xor, type LazyXor as Xor } from './connectives.js';
export { lazyIsFailure as isFailure, type LazyIsFailure as IsFailure } from './failures.js';
export { lazyMessageOf as messageOf, type LazyMessageOf as MessageOf } from './failures.js';
export { lazyValid as valid, type LazyValid as Valid } from './failures.js';
export { lazyIf as if_, type LazyIf as If } from './if.js';
export { lazyApplyIf as applyIf, type LazyApplyIf as ApplyIf } from './if.js';
export type { LazyIsSame as IsSame } from './type-tests.js';
export type { LazyExtends as Extends } from './type-tests.js';
export { lazyWhile as while_, type LazyWhile as While } from './while.js';

export type { LazyMatch as Match } from './match.js';
