export { lazyLowerBound as lowerBound, type LazyLowerBound as LowerBound } from './bound.js';
export { lazyUpperBound as upperBound, type LazyUpperBound as UpperBound } from './bound.js';
export { lazyCopy as copy, type LazyCopy as Copy } from './copy.js';
export { lazyReverse as reverse, type LazyReverse as Reverse } from './copy.js';
export { lazyCount as count, type LazyCount as Count } from './count.js';
export { lazyCountIf as countIf, type LazyCountIf as CountIf } from './count.js';
export { lazyEqual as equal, type LazyEqual as Equal } from './equal.js';
export { lazyStartsWith as startsWith, type LazyStartsWith as StartsWith } from './equal.js';
export { lazyMinElement as minElement, type LazyMinElement as MinElement } from './extreme.js';
export { lazyMaxElement as maxElement, type LazyMaxElement as MaxElement } from './extreme.js';
export { lazyFilter as filter, type LazyFilter as Filter } from './filter.js';
export { lazyFindBackward as findBackward, type LazyFindBackward as FindBackward } from './find-backward.js';
export {
  lazyFindNotBackward as findNotBackward,
  type LazyFindNotBackward as FindNotBackward,
} from './find-backward.js';
export {
  lazyFindIfBackward as findIfBackward,
  type LazyFindIfBackward as FindIfBackward,
} from './find-backward.js';
export {
  lazyFindIfNotBackward as findIfNotBackward,
  type LazyFindIfNotBackward as FindIfNotBackward,
} from './find-backward.js';
export { lazyFind as find, type LazyFind as Find } from './find.js';
export { lazyFindIf as findIf, type LazyFindIf as FindIf } from './find.js';
export { lazyIndexOf as indexOf, type LazyIndexOf as IndexOf } from './find.js';
export { lazyIndexIf as indexIf, type LazyIndexIf as IndexIf } from './find.js';
export { lazyFold as fold, type LazyFold as Fold } from './fold.js';
export { lazyReverseFold as reverseFold, type LazyReverseFold as ReverseFold } from './fold.js';
export { lazyForEach as forEach, type LazyForEach as ForEach } from './for-each.js';
export { lazyBackInserter as backInserter, type LazyBackInserter as BackInserter } from './inserter.js';
export { lazyFrontInserter as frontInserter, type LazyFrontInserter as FrontInserter } from './inserter.js';
export { lazyInserter as inserter, type LazyInserter as Inserter } from './inserter.js';
export { lazyIterFold as iterFold, type LazyIterFold as IterFold } from './iter-fold.js';
export {
  lazyReverseIterFold as reverseIterFold,
  type LazyReverseIterFold as ReverseIterFold,
} from './iter-fold.js';
export { lazyPartition as partition, type LazyPartition as Partition } from './partition.js';
export { lazyContains as contains, type LazyContains as Contains } from './quantifiers.js';
export { lazyAllOf as allOf, type LazyAllOf as AllOf } from './quantifiers.js';
export { lazyAnyOf as anyOf, type LazyAnyOf as AnyOf } from './quantifiers.js';
export { lazyNoneOf as noneOf, type LazyNoneOf as NoneOf } from './quantifiers.js';
export { lazyRemove as remove, type LazyRemove as Remove } from './remove.js';
export { lazyRemoveIf as removeIf, type LazyRemoveIf as RemoveIf } from './remove.js';
export { lazyReplace as replace, type LazyReplace as Replace } from './replace.js';
export { lazyReplaceIf as replaceIf, type LazyReplaceIf as ReplaceIf } from './replace.js';
export { lazyScan as scan, type LazyScan as Scan } from './scan.js';
export { lazyTransform as transform, type LazyTransform as Transform } from './transform.js';
export { lazyWithIndex as withIndex, type LazyWithIndex as WithIndex } from './with-index.js';
