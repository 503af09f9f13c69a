export { lazyInsertKey as insertKey, type LazyInsertKey as InsertKey } from './change-key.js';
export { lazyEraseKey as eraseKey, type LazyEraseKey as EraseKey } from './change-key.js';
export { lazyKeys as keys, type LazyKeys as Keys } from './keys.js';
export { lazyValues as values, type LazyValues as Values } from './keys.js';
export { lazyKeyOf as keyOf, type LazyKeyOf as KeyOf } from './keys.js';
export { lazyDerefData as derefData, type LazyDerefData as DerefData } from './keys.js';
export { lazyMakeList as makeList, type LazyMakeList as MakeList } from './list.js';
export { lazyHasKey as hasKey, type LazyHasKey as HasKey } from './lookup.js';
export { lazyAtKey as atKey, type LazyAtKey as AtKey } from './lookup.js';
export { lazyMakeMap as makeMap, type LazyMakeMap as MakeMap } from './map.js';
export { lazySetUnion as setUnion, type LazySetUnion as SetUnion } from './set-algebra.js';
export {
  lazySetIntersection as setIntersection,
  type LazySetIntersection as SetIntersection,
} from './set-algebra.js';
export {
  lazySetDifference as setDifference,
  type LazySetDifference as SetDifference,
} from './set-algebra.js';
export { lazyMakeSet as makeSet, type LazyMakeSet as MakeSet } from './set.js';
export { lazySwap as swap, type LazySwap as Swap } from './swap.js';
