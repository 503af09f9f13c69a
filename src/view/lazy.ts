export { lazyFilterView as filterView, type LazyFilterView as FilterView } from './filter-view.js';
export { lazyFlattenView as flattenView, type LazyFlattenView as FlattenView } from './flatten-view.js';
export {
  lazyIteratorRange as iteratorRange,
  type LazyIteratorRange as IteratorRange,
} from './iterator-range.js';
export { lazyJointView as jointView, type LazyJointView as JointView } from './joint-view.js';
export { lazyNView as nView, type LazyNView as NView } from './n-view.js';
export { lazyReverseView as reverseView, type LazyReverseView as ReverseView } from './reverse-view.js';
export { lazySingleView as singleView, type LazySingleView as SingleView } from './single-view.js';
export {
  lazyTransformView as transformView,
  type LazyTransformView as TransformView,
} from './transform-view.js';
export { lazyZipView as zipView, type LazyZipView as ZipView } from './zip-view.js';
