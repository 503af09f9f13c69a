export {
  lazyInvokeProcedure as invokeProcedure,
  type LazyInvokeProcedure as InvokeProcedure,
} from './procedure.js';

export type {
  LazyMapParameters as MapParameters,
  LazyMapResult as MapResult,
  LazyParametersOf as ParametersOf,
  LazyResultOf as ResultOf,
} from './signature.js';

// These are lambdas already, so they are their own lazy forms.
export { construct, type Construct } from './construct.js';
export { fused, type Fused } from './fused.js';
export { makeFold, makeReverseFold, type MakeFold, type MakeReverseFold } from './make-fold.js';
export { field, method, type Field, type Method } from './member.js';
export { fusedProcedure, type FusedProcedure } from './procedure.js';
export { unfused, unfusedTyped, type Unfused, type UnfusedTyped } from './unfused.js';
