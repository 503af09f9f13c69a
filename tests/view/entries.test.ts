// Views of a sequence whose keys are not part of its elements.
import {
  _1,
  adaptAssocStruct,
  atKey,
  begin,
  end,
  filterView,
  flattenView,
  hasKey,
  iteratorRange,
  jointView,
  keyOf,
  keys,
  makeMap,
  next,
  nView,
  reverseView,
  transformView,
  values,
  type AtKey,
  type Begin,
  type Called,
  type End,
  type FilterView,
  type FlattenView,
  type HasKey,
  type IteratorRange,
  type JointView,
  type KeyOf,
  type Keys,
  type MakeMap,
  type Next,
  type NView,
  type ReverseView,
  type TransformView,
  type Values,
} from 'typefold';
import { test } from 'vitest';
import { check, fails } from '../support/check.js';

const asEntries = adaptAssocStruct<{ name: 'Ann'; age: 30 }>()(['name', 'n'], ['age', 'a']);
const person = asEntries({ name: 'Ann', age: 30 });
type Person = typeof person;

const isNumber = (x: unknown): x is number => typeof x === 'number';

test('a view keeps the keys of the elements that it shows', () => {
  type Numbers = FilterView<Person, Called<typeof isNumber>>;
  check<Keys<Numbers>>()(keys(filterView(person, isNumber)), ['a']);
  check<AtKey<Numbers, 'a'>>()(atKey(filterView(person, isNumber), 'a'), 30);
  check<HasKey<Numbers, 'n'>>()(hasKey(filterView(person, isNumber), 'n'), false);
  check<Keys<ReverseView<Person>>>()(keys(reverseView(person)), ['a', 'n']);
  check<KeyOf<Begin<ReverseView<Numbers>>>>()(keyOf(begin(reverseView(filterView(person, isNumber)))), 'a');
  check<Values<JointView<Person, MakeMap<[['x', 1]]>>>>()(values(jointView(person, makeMap([['x', 1]]))), [
    'Ann',
    30,
    1,
  ]);
  check<Keys<IteratorRange<Next<Begin<Person>>, End<Person>>>>()(
    keys(iteratorRange(next(begin(person)), end(person))),
    ['a'],
  );
  check<Keys<NView<Person, [1]>>>()(keys(nView(person, [1])), ['a']);
});

test('transformed and flattened elements have no keys', () => {
  fails<Keys<TransformView<Person, _1>>>()(
    () => keys(transformView(person, _1)),
    'Keys: expected a [key, value] pair, got a string',
  );
  fails<Keys<FlattenView<Person>>>()(
    () => keys(flattenView(person)),
    'Keys: expected a [key, value] pair, got a string',
  );
});
