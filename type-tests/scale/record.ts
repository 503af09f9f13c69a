import type { _1, _2, Fold, lazy, RangeC, record, Transform, Zip } from 'typefold';
import { same } from '../../tests/support/check.js';

type Indices = RangeC<0, 500>;
type Large = record.FromEntries<Zip<[Indices, Indices]>>;

same<Large['499'], 499>();
same<record.MapValues<Large, lazy.Plus<_1, 1>>['499'], 500>();
same<record.MapKeys<Large, _1>['499'], 499>();
same<record.PickBy<Large, lazy.Less<_1, 2>>, { 0: 0; 1: 1 }>();
same<record.Omit<Large, RangeC<1, 500>>, { 0: 0 }>();
same<record.Merge<[Large, { 0: 'first' }]>[0 | '499'], 'first' | 499>();
same<
  record.Merge<[{ first: 1 }, ...Transform<RangeC<0, 200>, lazy.record.Create<{ last: _1 }>>]>,
  { first: 1; last: 199 }
>();

same<record.Invert<Large>['499'], '499'>();
same<record.MapValuesDeep<{ all: Large }, lazy.Negate>['all']['499'], -499>();
same<record.MergeDeep<[{ all: Large }, { all: { 0: 'first' } }]>['all'][0 | '499'], 'first' | 499>();
same<Extract<record.LeafPaths<{ all: Large }>[number], 'all' | 'all.499'>, 'all.499'>();

type Nested<Levels, Bottom> = Levels extends `.${infer Lower}` ? { in: Nested<Lower, Bottom> } : Bottom;
type Bottom<X> = X extends { in: infer Inner } ? Bottom<Inner> : X;
type Twenty = '....................';

same<Bottom<record.MergeDeep<[Nested<Twenty, { a: 1 }>, Nested<Twenty, { b: 2 }>]>>, { a: 1; b: 2 }>();

type Steps = RangeC<0, 50>;

same<Fold<Steps, { a: 0 }, lazy.record.Update<_1, 'a', lazy.Plus<_1, 1>>>, { a: 50 }>();
same<Fold<Steps, { a: 0 }, lazy.record.MapValues<_1, lazy.Plus<_1, 1>>>, { a: 50 }>();
same<Fold<Steps, { a: 0 }, lazy.record.MapKeys<lazy.record.Omit<_1, ['b']>, _1>>, { a: 0 }>();
same<Fold<Steps, { a: 0 }, lazy.record.Merge<lazy.record.Create<[_1, { b: _2 }]>>>, { a: 0; b: 49 }>();
