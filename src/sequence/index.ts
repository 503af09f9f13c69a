export {
  at,
  back,
  first,
  front,
  second,
  type At,
  type Back,
  type First,
  type Front,
  type Second,
} from './at.js';
export { clear, popBack, popFront, type Clear, type PopBack, type PopFront } from './pop.js';
export { pushBack, pushFront, type PushBack, type PushFront } from './push.js';
export { rangeC, type RangeC } from './range.js';
export { repeat, type Repeat } from './repeat.js';
export { replaceAt, type ReplaceAt } from './replace-at.js';
export { empty, size, type Empty, type Size } from './size.js';
export { isSequence, toTuple, type IsSequence, type ToTuple } from './to-tuple.js';
