import { _1, _2, _3, lazy } from 'typefold';
import * as p from 'typefold/parse';
import { expect, test } from 'vitest';
import { check, fails, same } from '../support/check.js';

test('Token skips the white space after its parser only', () => {
  const number = p.token(p.integer);
  same<typeof number, p.Token<p.Integer>>();
  check<p.Parse<typeof number, '1 \r\n'>>()(p.parse(number, '1 \r\n'), 1);
  fails<p.Parse<typeof number, ' 1'>>()(
    () => p.parse(number, ' 1'),
    'Parse: expected an integer at line 1, column 1',
  );
});

test('Seq gives a tuple', () => {
  const length = p.seq([p.integer, 'px']);
  same<typeof length, p.Seq<[p.Integer, 'px']>>();
  check<p.Parse<typeof length, '4px'>>()(p.parse(length, '4px'), [4, 'px']);
  check<p.Parse<p.Seq<[]>, ''>>()(p.parse(p.seq([]), ''), []);
  check<p.Parse<p.Seq<readonly ['a', 'b']>, 'ab'>>()(p.parse(p.seq(['a', 'b'] as const), 'ab'), ['a', 'b']);
});

test('OneOf takes the first that matches, and does not come back', () => {
  const short = p.oneOf(['a', 'ab']);
  const long = p.oneOf([p.seq(['a', 'b']), 'a']);
  same<typeof short, p.OneOf<['a', 'ab']>>();
  check<p.Parse<typeof long, 'a'>>()(p.parse(long, 'a'), 'a');
  fails<p.Parse<typeof short, 'ab'>>()(
    () => p.parse(short, 'ab'),
    'Parse: expected the end of the text at line 1, column 2',
  );
  fails<p.Parse<p.OneOf<[]>, ''>>()(
    () => p.parse(p.oneOf([]), ''),
    'Parse: expected something else at line 1, column 1',
  );
});

test('Optional gives its default, and gives back what it read', () => {
  const signed = p.seq([p.optional(p.seq(['-', '-']), ['none']), p.integer]);
  same<typeof signed, p.Seq<[p.Optional<p.Seq<['-', '-']>, ['none']>, p.Integer]>>();
  check<p.Parse<typeof signed, '-1'>>()(p.parse(signed, '-1'), [['none'], -1]);
  check<p.Parse<typeof signed, '--1'>>()(p.parse(signed, '--1'), [['-', '-'], 1]);
  check<p.Parse<p.Optional<'a'>, ''>>()(p.parse(p.optional('a'), ''), undefined);
});

test('Many is greedy', () => {
  const greedy = p.seq([p.many('a'), 'a']);
  same<typeof greedy, p.Seq<[p.Many<'a'>, 'a']>>();
  check<p.Parse<p.Many<'a'>, 'aa'>>()(p.parse(p.many('a'), 'aa'), ['a', 'a']);
  check<p.Parse<p.Many<'a'>, ''>>()(p.parse(p.many('a'), ''), []);
  fails<p.Parse<typeof greedy, 'aa'>>()(
    () => p.parse(greedy, 'aa'),
    "Parse: expected 'a' at line 1, column 3",
  );
});

test('SeparatedBy leaves a last separator unread', () => {
  const list = p.separatedBy(p.integer, ',');
  const trailing = p.seq([list, ',']);
  const fields = p.separatedBy(p.until(','), ',');
  same<typeof list, p.SeparatedBy<p.Integer, ','>>();
  check<p.Parse<typeof list, ''>>()(p.parse(list, ''), []);
  check<p.Parse<typeof trailing, '1,2,'>>()(p.parse(trailing, '1,2,'), [[1, 2], ',']);
  check<p.Parse<typeof fields, ',a,'>>()(p.parse(fields, ',a,'), ['', 'a', '']);
  fails<p.Parse<typeof list, '1,'>>()(
    () => p.parse(list, '1,'),
    'Parse: expected an integer at line 1, column 3',
  );
});

test('Between gives the middle', () => {
  const inner = p.between(p.token('('), p.integer, ')');
  same<typeof inner, p.Between<p.Token<'('>, p.Integer, ')'>>();
  check<p.Parse<typeof inner, '( 1)'>>()(p.parse(inner, '( 1)'), 1);
  fails<p.Parse<typeof inner, '(1'>>()(() => p.parse(inner, '(1'), "Parse: expected ')' at line 1, column 3");
});

test('NotAhead reads nothing, and its own misses are not reported', () => {
  const name = p.seq([p.notAhead('if'), p.identifier]);
  const quiet = p.seq([p.notAhead(p.seq(['a', 'b'])), 'c']);
  same<typeof name, p.Seq<[p.NotAhead<'if'>, p.Identifier]>>();
  check<p.Parse<typeof name, 'in'>>()(p.parse(name, 'in'), [undefined, 'in']);
  fails<p.Parse<typeof name, 'if'>>()(
    () => p.parse(name, 'if'),
    "Parse: expected anything but 'if' at line 1, column 1",
  );
  fails<p.Parse<typeof quiet, 'ax'>>()(() => p.parse(quiet, 'ax'), "Parse: expected 'c' at line 1, column 1");
});

test('a failure of Convert ends the whole parse', () => {
  const share = p.oneOf([p.convert(p.integer, lazy.divides(12, _1)), '0']);
  same<typeof share, p.OneOf<[p.Convert<p.Integer, lazy.Divides<12, _1>>, '0']>>();
  check<p.Parse<typeof share, '4'>>()(p.parse(share, '4'), 3);
  fails<p.Parse<typeof share, '0'>>()(() => p.parse(share, '0'), 'Divides: the divisor is zero');
});

test('Chain folds from the left', () => {
  const difference = p.chain(p.integer, '-', lazy.minus(_1, _3));
  const tree = p.chain(p.identifier, p.chars('+*'), lazy.record.create([_2, _1, _3]));
  same<typeof difference, p.Chain<p.Integer, '-', lazy.Minus<_1, _3>>>();
  check<p.Parse<typeof difference, '9-3-2'>>()(p.parse(difference, '9-3-2'), 4);
  check<p.Parse<typeof tree, 'a'>>()(p.parse(tree, 'a'), 'a');
  check<p.Parse<typeof tree, 'a+b*c'>>()(p.parse(tree, 'a+b*c'), ['*', ['+', 'a', 'b'], 'c']);
  fails<p.Parse<typeof tree, 'a+'>>()(
    () => p.parse(tree, 'a+'),
    'Parse: expected an identifier at line 1, column 3',
  );
});

test('Named words a failure at its start, and the outermost name wins', () => {
  const pair = p.named(p.seq([p.named(p.integer, 'a row'), ':', p.named(p.integer, 'a column')]), 'a cell');
  same<ReturnType<typeof p.named<'a', 'b'>>, p.Named<'a', 'b'>>();
  check<p.Parse<typeof pair, '1:2'>>()(p.parse(pair, '1:2'), [1, ':', 2]);
  fails<p.Parse<typeof pair, 'x'>>()(() => p.parse(pair, 'x'), 'Parse: expected a cell at line 1, column 1');
  fails<p.Parse<typeof pair, '1x'>>()(() => p.parse(pair, '1x'), "Parse: expected ':' at line 1, column 2");
  fails<p.Parse<typeof pair, '1:x'>>()(
    () => p.parse(pair, '1:x'),
    'Parse: expected a column at line 1, column 3',
  );
});

test('a rule belongs to the nearest grammar', () => {
  const outer = p.grammar({ x: 'a', all: p.seq([p.grammar({ x: 'b' }, 'x'), p.rule('x')]) }, 'all');
  same<typeof outer, p.Grammar<{ x: 'a'; all: p.Seq<[p.Grammar<{ x: 'b' }, 'x'>, p.Rule<'x'>]> }, 'all'>>();
  check<p.Parse<typeof outer, 'ba'>>()(p.parse(outer, 'ba'), ['b', 'a']);
});

test('a rule may have a number for its name', () => {
  const numbered = p.grammar({ 1: p.many(p.rule('2')), 2: 'a' }, '1');
  check<p.Parse<typeof numbered, 'a'>>()(p.parse(numbered, 'a'), ['a']);
  same<p.Parse<typeof numbered, string>, 'a'[]>();
});

test('a parser is plain data', () => {
  const list = p.grammar({ list: p.between('[', p.many(p.rule('list')), ']') }, 'list');
  expect(p.parse(structuredClone(list), '[[][]]')).toStrictEqual([[], []]);
});

test('a conversion builds an exact node', () => {
  const node = p.convert(p.integer, lazy.record.create({ kind: 'number', value: _1 }));
  check<p.Parse<typeof node, '1'>>()(p.parse(node, '1'), { kind: 'number', value: 1 });
});
