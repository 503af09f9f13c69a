import * as iterators from '../../examples/08-folds-and-iterators.js';
import * as example from '../../examples/06-map-as-record.js';
import { atKey, makeMap } from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, wide } from '../support/check.js';

test('a tag reads its own type', () => {
  wide<example.Years, number>()(example.years, 36);
  wide<example.LoadedName, string>()(example.loadedName, 'Ada');
  expect(example.saved).toBe('{"name":"Ada","age":36}');
});

test('save and load serve any map of tags', () => {
  const lit = Symbol('lit');
  const lamp = (on: boolean) => makeMap([[lit, on]]);
  declared<boolean>()(atKey(example.load(example.save(lamp(true)), lamp(false)), lit), true);
  expect(() => example.load('{"lit":1}', lamp(false))).toThrow('lit must be a boolean');
});

test('an iterator into a map has a key and data', () => {
  check<iterators.KeyAndData>()(iterators.keyAndData, ['answer', 42]);
});
