export { lazyLowerBound as lowerBound, type LazyLowerBound as LowerBound } from './bound.js';
export { lazyUpperBound as upperBound, type LazyUpperBound as UpperBound } from './bound.js';
export {
  lazyCartesianProduct as cartesianProduct,
  type LazyCartesianProduct as CartesianProduct,
} from './combinations.js';
export { lazyPowerSet as powerSet, type LazyPowerSet as PowerSet } from './combinations.js';
export { lazyConcat as concat, type LazyConcat as Concat } from './concat.js';
export { lazyFlatMap as flatMap, type LazyFlatMap as FlatMap } from './concat.js';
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
export { lazyFlatten as flatten, type LazyFlatten as Flatten } from './flatten.js';
export { lazyFold as fold, type LazyFold as Fold } from './fold.js';
export { lazyReverseFold as reverseFold, type LazyReverseFold as ReverseFold } from './fold.js';
export { lazyForEach as forEach, type LazyForEach as ForEach } from './for-each.js';
export { lazyGroupBy as groupBy, type LazyGroupBy as GroupBy } from './group-by.js';
export { lazyInsert as insert, type LazyInsert as Insert } from './insert.js';
export { lazyInsertRange as insertRange, type LazyInsertRange as InsertRange } from './insert.js';
export { lazyErase as erase, type LazyErase as Erase } from './insert.js';
export { lazyBackInserter as backInserter, type LazyBackInserter as BackInserter } from './inserter.js';
export { lazyFrontInserter as frontInserter, type LazyFrontInserter as FrontInserter } from './inserter.js';
export { lazyInserter as inserter, type LazyInserter as Inserter } from './inserter.js';
export { lazyIntersperse as intersperse, type LazyIntersperse as Intersperse } from './intersperse.js';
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
export { lazyRotateLeft as rotateLeft, type LazyRotateLeft as RotateLeft } from './rotate.js';
export { lazyRotateRight as rotateRight, type LazyRotateRight as RotateRight } from './rotate.js';
export { lazyScan as scan, type LazyScan as Scan } from './scan.js';
export { lazyTake as take, type LazyTake as Take } from './slice.js';
export { lazyDrop as drop, type LazyDrop as Drop } from './slice.js';
export { lazySlice as slice, type LazySlice as Slice } from './slice.js';
export { lazySplitAt as splitAt, type LazySplitAt as SplitAt } from './slice.js';
export { lazySort as sort, type LazySort as Sort } from './sort.js';
export { lazyTakeWhile as takeWhile, type LazyTakeWhile as TakeWhile } from './take-while.js';
export { lazyDropWhile as dropWhile, type LazyDropWhile as DropWhile } from './take-while.js';
export { lazyTransform as transform, type LazyTransform as Transform } from './transform.js';
export { lazyUnique as unique, type LazyUnique as Unique } from './unique.js';
export { lazyUniqueAdjacent as uniqueAdjacent, type LazyUniqueAdjacent as UniqueAdjacent } from './unique.js';
export { lazyChunk as chunk, type LazyChunk as Chunk } from './window.js';
export { lazySliding as sliding, type LazySliding as Sliding } from './window.js';
export { lazyWithIndex as withIndex, type LazyWithIndex as WithIndex } from './with-index.js';
export { lazyZip as zip, type LazyZip as Zip } from './zip.js';
export { lazyZipWith as zipWith, type LazyZipWith as ZipWith } from './zip.js';
