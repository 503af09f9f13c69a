import * as adapted from '../../examples/07-adapted-employee.js';
import * as own from '../../examples/12-your-own-sequence.js';
import { expect, test } from 'vitest';
import { check, declared, wide } from '../support/check.js';

test('an adapted employee', () => {
  wide<adapted.Age, number>()(adapted.age, 36);
  declared<number>()(adapted.ageByKey, 36);
  declared<[number, string]>()(adapted.afterWrite, [12, 'Ada Lovelace']);
  expect(adapted.employee).toStrictEqual({ name: 'Ada Lovelace', age: 36, desk: 12 });
});

test('your own sequence', () => {
  check<own.Length>()(own.length, 3);
  wide<own.Backward, ['°C', number, string]>()(own.backward, ['°C', 71.5, 'boiler']);
  declared<[string, '°C']>()(own.words, ['boiler', '°C']);
});
