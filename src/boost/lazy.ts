export * from '../generated/boost/lazy.js';

// A synonym has the lazy form of its original.
export {
  lazyIf as ifC,
  type LazyIf as IfC,
  lazyApplyIf as evalIf,
  type LazyApplyIf as EvalIf,
  lazyApplyIf as evalIfC,
  type LazyApplyIf as EvalIfC,
} from '../logic/if.js';
export { lazyTimes as multiplies, type LazyTimes as Multiplies } from '../generated/number/forms.js';
export { lazyAt as atC, type LazyAt as AtC } from '../generated/sequence/forms.js';
export {
  lazyAdvance as advanceC,
  type LazyAdvance as AdvanceC,
  lazyDeref as valueOf,
  type LazyDeref as ValueOf,
} from '../generated/iterator/forms.js';
export {
  lazyCategoryOf as iteratorCategory,
  type LazyCategoryOf as IteratorCategory,
} from '../iterator/ends.js';
export {
  lazyFold as accumulate,
  type LazyFold as Accumulate,
  lazyFilter as copyIf,
  type LazyFilter as CopyIf,
  lazyFilter as filterIf,
  type LazyFilter as FilterIf,
  lazyPartition as stablePartition,
  type LazyPartition as StablePartition,
  lazyReverse as reverseCopy,
  type LazyReverse as ReverseCopy,
} from '../generated/algorithm/forms.js';
export {
  lazyDerefData as valueOfData,
  type LazyDerefData as ValueOfData,
} from '../generated/container/forms.js';
export {
  lazyInvoke as invokeFunctionObject,
  type LazyInvoke as InvokeFunctionObject,
} from '../lambda/invoke.js';
export {
  lazyReversePartition as reverseStablePartition,
  type LazyReversePartition as ReverseStablePartition,
} from '../generated/boost/forms.js';

// These are lambdas already, so they are their own lazy forms.
export {
  fusedFunctionObject,
  makeFused,
  makeFusedFunctionObject,
  makeFusedProcedure,
  makeUnfused,
} from './fusion.js';
export type {
  FusedFunctionObject,
  MakeFused,
  MakeFusedFunctionObject,
  MakeFusedProcedure,
  MakeUnfused,
} from './fusion.js';
