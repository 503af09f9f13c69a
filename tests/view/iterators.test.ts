import {
  _1,
  advance,
  always,
  begin,
  categoryOf,
  deref,
  end,
  filterView,
  flattenView,
  iteratorRange,
  jointView,
  next,
  nView,
  prior,
  reverseView,
  singleView,
  toTuple,
  transformView,
  zipView,
  type Advance,
  type Always,
  type Begin,
  type CategoryOf,
  type Deref,
  type End,
  type FilterView,
  type FlattenView,
  type IteratorRange,
  type JointView,
  type Next,
  type NView,
  type Prior,
  type ReverseView,
  type SingleView,
  type ToTuple,
  type TransformView,
  type ZipView,
} from 'typefold';
import { test } from 'vitest';
import { check, fails } from '../support/check.js';

type S = [1, 2, 3];
const s: S = [1, 2, 3];
type Forward = JointView<S, []>;
const forward = jointView(s, []);

test('categories', () => {
  check<CategoryOf<SingleView<1>>>()(categoryOf(singleView(1)), 'random access');
  check<CategoryOf<NView<Forward, [0]>>>()(categoryOf(nView(forward, [0])), 'random access');
  check<CategoryOf<FilterView<S, Always<true>>>>()(categoryOf(filterView(s, always(true))), 'forward');
  check<CategoryOf<Forward>>()(categoryOf(forward), 'forward');
  check<CategoryOf<FlattenView<S>>>()(categoryOf(flattenView(s)), 'forward');
  check<CategoryOf<TransformView<S, _1>>>()(categoryOf(transformView(s, _1)), 'random access');
  check<CategoryOf<TransformView<Forward, _1>>>()(categoryOf(transformView(forward, _1)), 'forward');
  check<CategoryOf<ReverseView<S>>>()(categoryOf(reverseView(s)), 'random access');
  check<CategoryOf<ReverseView<Forward>>>()(categoryOf(reverseView(forward)), 'bidirectional');
  check<CategoryOf<IteratorRange<Begin<S>, End<S>>>>()(
    categoryOf(iteratorRange(begin(s), end(s))),
    'random access',
  );
  check<CategoryOf<IteratorRange<Begin<Forward>, End<Forward>>>>()(
    categoryOf(iteratorRange(begin(forward), end(forward))),
    'forward',
  );
  check<CategoryOf<ZipView<[S, S]>>>()(categoryOf(zipView([s, s])), 'random access');
  check<CategoryOf<ZipView<[ReverseView<Forward>, S]>>>()(
    categoryOf(zipView([reverseView(forward), s])),
    'bidirectional',
  );
  check<CategoryOf<ZipView<[Forward, ReverseView<Forward>]>>>()(
    categoryOf(zipView([forward, reverseView(forward)])),
    'forward',
  );
});

test('only a forward iterator cannot move backward', () => {
  fails<Prior<End<Forward>>>()(() => prior(end(forward)), 'Prior: a forward iterator cannot move backward');
  fails<Advance<Next<Begin<FlattenView<S>>>, -1>>()(
    () => advance(next(begin(flattenView(s))), -1),
    'Advance: a forward iterator cannot move backward',
  );
  check<Deref<Prior<End<ReverseView<Forward>>>>>()(deref(prior(end(reverseView(forward)))), 1);
  check<ToTuple<IteratorRange<Next<Begin<Forward>>, Advance<Begin<Forward>, 2>>>>()(
    toTuple(iteratorRange(next(begin(forward)), advance(begin(forward), 2))),
    [2],
  );
});
