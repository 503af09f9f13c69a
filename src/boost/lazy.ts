export { lazyIf as ifC, type LazyIf as IfC } from '../logic/if.js';
export { lazyApplyIf as evalIf, type LazyApplyIf as EvalIf } from '../logic/if.js';
export { lazyApplyIf as evalIfC, type LazyApplyIf as EvalIfC } from '../logic/if.js';
export { lazyTimes as multiplies, type LazyTimes as Multiplies } from '../number/times.js';
export { lazyAt as atC, type LazyAt as AtC } from '../sequence/at.js';
export { lazyAdvance as advanceC, type LazyAdvance as AdvanceC } from '../iterator/move.js';
export { lazyDeref as valueOf, type LazyDeref as ValueOf } from '../iterator/deref.js';
export {
  lazyCategoryOf as iteratorCategory,
  type LazyCategoryOf as IteratorCategory,
} from '../iterator/ends.js';
export { lazyFold as accumulate, type LazyFold as Accumulate } from '../algorithm/fold.js';
export { lazyFilter as copyIf, type LazyFilter as CopyIf } from '../algorithm/filter.js';
export { lazyFilter as filterIf, type LazyFilter as FilterIf } from '../algorithm/filter.js';
export {
  lazyPartition as stablePartition,
  type LazyPartition as StablePartition,
} from '../algorithm/partition.js';
export { lazyReverse as reverseCopy, type LazyReverse as ReverseCopy } from '../algorithm/copy.js';
export {
  lazyReverseTransform as reverseTransform,
  type LazyReverseTransform as ReverseTransform,
} from './reverse.js';
export { lazyReverseCopyIf as reverseCopyIf, type LazyReverseCopyIf as ReverseCopyIf } from './reverse.js';
export { lazyReverseRemove as reverseRemove, type LazyReverseRemove as ReverseRemove } from './reverse.js';
export {
  lazyReverseRemoveIf as reverseRemoveIf,
  type LazyReverseRemoveIf as ReverseRemoveIf,
} from './reverse.js';
export {
  lazyReverseReplace as reverseReplace,
  type LazyReverseReplace as ReverseReplace,
} from './reverse.js';
export {
  lazyReverseReplaceIf as reverseReplaceIf,
  type LazyReverseReplaceIf as ReverseReplaceIf,
} from './reverse.js';
export { lazyReverseUnique as reverseUnique, type LazyReverseUnique as ReverseUnique } from './reverse.js';
export {
  lazyReversePartition as reversePartition,
  type LazyReversePartition as ReversePartition,
} from './reverse.js';
export {
  lazyReversePartition as reverseStablePartition,
  type LazyReversePartition as ReverseStablePartition,
} from './reverse.js';
export { lazyDerefData as valueOfData, type LazyDerefData as ValueOfData } from '../container/keys.js';
export {
  lazyInvoke as invokeFunctionObject,
  type LazyInvoke as InvokeFunctionObject,
} from '../lambda/apply.js';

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
