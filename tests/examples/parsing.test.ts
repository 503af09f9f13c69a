import * as routes from '../../examples/16-route-grammar.js';
import * as sums from '../../examples/17-calculator.js';
import * as sql from '../../examples/18-typed-select.js';
import * as data from '../../examples/19-json.js';
import type { Failure } from 'typefold';
import { parse, type Parse } from 'typefold/parse';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide } from '../support/check.js';

test('a parsed route gives its parameters', () => {
  declared<{ id: string; slug: string } | undefined>()(routes.postParameters, { id: '7', slug: 'hello' });
  declared<{ id: '7'; slug: 'hello' }>()(routes.known, { id: '7', slug: 'hello' });
  declared<undefined>()(routes.elsewhere, undefined);
  expect([routes.route('/:a/:b')('/1'), routes.route('/')('/')]).toStrictEqual([undefined, {}]);
});

test('the calculator follows precedence and parentheses', () => {
  type Calculated<S> = Parse<typeof sums.calculator, S>;
  check<Calculated<'2 + 3 * 4'>>()(sums.precedence, 14);
  check<Calculated<'(2 + 3) * (10 - 4 - 2)'>>()(sums.parentheses, 20);
  wide<sums.OfAnyText, number>()(parse(sums.calculator, String('8 / 2 / 2')), 2);
  fails<sums.ByZero>()(() => parse(sums.calculator, '1 / (2 - 2)'), 'Divides: the divisor is zero');
  fails<sums.Unclosed>()(
    () => parse(sums.calculator, '2 * (3 + 4'),
    "Parse: expected '*', '/', '+', '-' or ')' at line 1, column 11",
  );
});

test('a query gives typed rows, and refuses what the schema lacks', () => {
  declared<{ id: number; author: string }[]>()(sql.users, [{ id: 1, author: 'Ada' }]);
  fails<sql.UnknownColumn>()(sql.refused, 'Select: there is no table or column age');
  same<sql.UnknownTable, Failure<'Select: there is no table or column user'>>();
  same<sql.MissingComma, Failure<"Parse: expected 'as', ',' or 'from' at line 1, column 11">>();
  expect(sql.select(String('select title from posts'))).toStrictEqual([{ title: 'Notes' }]);
  throws(() => sql.select(String('select id from user')), 'Select: there is no table or column user');
});

test('JSON gives its exact type', () => {
  type Read<S> = Parse<typeof data.json, S>;
  type Settings = { port: 8080; hosts: ['a', 'b']; tls: { on: true } };
  declared<Settings>()(data.settings, { port: 8080, hosts: ['a', 'b'], tls: { on: true } });
  check<Read<'{"a":1,"a":null}'>>()(parse(data.json, '{"a":1,"a":null}'), { a: null });
  same<data.OfAnyText, data.JsonValue>();
  fails<data.Unclosed>()(
    () => parse(data.json, '{ "ports": [80 }'),
    "Parse: expected ',', white space or ']' at line 1, column 16",
  );
});

test.each(['{"__proto__":{"a":1}}', ' \t\r\n[ ] ', '{ }', '[-0,1e3,"\\u00e9"]'])(
  'JSON reads %j as JSON.parse does',
  (text) => expect(parse(data.json, text)).toStrictEqual(JSON.parse(text)),
);

test.each(['', '\u00a01', '[1\f]', '[1,]', '01', '{a:1}', '"\n"'])('JSON refuses %j', (text) => {
  expect(() => JSON.parse(text)).toThrow(SyntaxError);
  expect(() => parse(data.json, text)).toThrow(/^Parse: expected /);
});
