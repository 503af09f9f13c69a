import {
  adaptAssocAdt,
  adaptAssocStruct,
  assign,
  atKey,
  begin,
  derefData,
  hasKey,
  keyOf,
  keys,
  next,
  reverseView,
  toTuple,
  values,
  type AdaptedAssoc,
  type AtKey,
  type Begin,
  type DerefData,
  type HasKey,
  type KeyOf,
  type Keys,
  type Next,
  type ToTuple,
  type Values,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, same, throws, wide } from '../support/check.js';

interface Employee {
  name: string;
  age: number;
}

const years = Symbol('years');
const asRecord = adaptAssocStruct<Employee>()(['name', 'who'], ['age', years]);
type AsRecord = AdaptedAssoc<Employee, [['name', 'who'], ['age', typeof years]]>;

const record = asRecord({ name: 'Ada', age: 36 });

test('the elements are the values of the members', () => {
  same<typeof record, AsRecord>();
  wide<ToTuple<AsRecord>, [string, number]>()(toTuple(record), ['Ada', 36]);
  wide<Values<AsRecord>, [string, number]>()(values(record), ['Ada', 36]);
});

test('members are found by key', () => {
  wide<AtKey<AsRecord, typeof years>, number>()(atKey(record, years), 36);
  wide<AtKey<AsRecord, 'who'>, string>()(atKey(record, 'who'), 'Ada');
  check<HasKey<AsRecord, 'who'>>()(hasKey(record, 'who'), true);
  check<HasKey<AsRecord, 'name'>>()(hasKey(record, 'name'), false);
  wide<Keys<AsRecord>, ['who', typeof years]>()(keys(record), ['who', years]);
});

test('iterators know their key and data', () => {
  check<KeyOf<Begin<AsRecord>>>()(keyOf(begin(record)), 'who');
  wide<DerefData<Next<Begin<AsRecord>>>, number>()(derefData(next(begin(record))), 36);
});

test('a lookup sees a write', () => {
  const object = { name: 'Ada', age: 36 };
  const live = asRecord(object);
  assign(next(begin(live)), 37);
  expect([atKey(live, years), object.age]).toStrictEqual([37, 37]);
});

test('keys are compared by content, and the first of equal ones is found', () => {
  const byPath = adaptAssocStruct<Employee>()(['name', ['a', 1]], ['age', ['a', 1]])({
    name: 'Ada',
    age: 36,
  });
  declared<string>()(atKey(byPath, ['a', 1]), 'Ada');
  declared<false>()(hasKey(byPath, ['a', 2]), false);
});

test('getters and setters take keys', () => {
  const date = new Date(0);
  const fields = adaptAssocAdt<Date>()(
    ['getUTCFullYear', 'setUTCFullYear', 'year'],
    [(date) => date.toISOString().slice(0, 10), undefined, 'day'],
  )(date);
  assign(begin(fields), 2001);
  declared<number>()(atKey(fields, 'year'), 2001);
  declared<string>()(atKey(fields, 'day'), '2001-01-01');
  throws(() => assign(next(begin(fields)), ''), 'Assign: the element cannot be changed');
});

test('a view keeps the keys, and passes a write on', () => {
  const object = { name: 'Ada', age: 36 };
  const reversed = reverseView(asRecord(object));
  assign(begin(reversed), 37);
  declared<[typeof years, 'who']>()(keys(reversed), [years, 'who']);
  expect(object.age).toBe(37);
});
