// One sequence of each kind. The type tests import this file too.
import {
  _1,
  adaptAssocStruct,
  adaptStruct,
  advance,
  begin,
  elements,
  filterView,
  flattenView,
  iteratorRange,
  jointView,
  lazy,
  makeList,
  makeMap,
  makeSet,
  next,
  nView,
  reverseView,
  singleView,
  transformView,
  zipView,
} from 'typefold';

class Triple {
  [elements](): [3, 1, 2] {
    return [3, 1, 2];
  }
}

const object = { c: 2, a: 3, b: 1 } as const;
const padded = begin([0, 3, 1, 2, 0]);

/** Each holds 3, 1 and 2. */
export const ofNumbers = {
  tuple: [3, 1, 2] as const,
  list: makeList([3, 1, 2]),
  set: makeSet([3, 1, 3, 2]),
  filterView: filterView([3, 0, 1, 2], lazy.greater(_1, 0)),
  transformView: transformView([-3, -1, -2], lazy.negate),
  reverseView: reverseView(makeList([2, 1, 3])),
  jointView: jointView(singleView(3), [1, 2]),
  iteratorRange: iteratorRange(next(padded), advance(padded, 4)),
  flattenView: flattenView([[3], [[1], 2]]),
  nView: nView([1, 2, 3], [2, 0, 1]),
  struct: adaptStruct<typeof object>()('a', 'b', 'c')(object),
  assocStruct: adaptAssocStruct<typeof object>()(['a', 'x'], ['b', 'y'], ['c', 'z'])(object),
  own: new Triple(),
};

/** Each holds [3, 0], [1, 0] and [2, 0]. */
export const ofPairs = {
  map: makeMap([
    [3, 0],
    [1, 0],
    [2, 0],
  ]),
  zipView: zipView([
    [3, 1, 2],
    [0, 0, 0],
  ]),
};
