import { _1, lazy, pipe, transform, type Apply, type Pipe, type Size, type Transform } from 'typefold';
import * as p from 'typefold/parse';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide } from '../support/check.js';

const numbers = p.separatedBy(p.integer, ',');

test('a plain callback has its parameters inferred', () => {
  const total = p.convert(numbers, (all) => all.reduce((sum, n) => sum + n, 0));
  const sum = p.chain(p.integer, p.oneOf(['+', '-']), (a, sign, b) => (sign === '+' ? a + b : a - b));
  const shown = p.grammar(
    { n: p.integer, all: p.convert(p.rule<'n', number>('n'), (n) => n.toFixed(1)) },
    'all',
  );
  declared<[number, '!']>()(p.parse(p.seq([total, '!']), '1,2!'), [3, '!']);
  declared<number>()(p.parse(sum, '1+5-2'), 4);
  declared<string>()(p.parse(shown, '2'), '2.0');
});

test('a plain callback gets its operands alone, and what it throws passes through', () => {
  const error = new RangeError('mine');
  const refusing = p.convert('a', () => {
    throw error;
  });
  expect(
    p.parse(
      p.convert('a', (...all) => all),
      'a',
    ),
  ).toStrictEqual(['a']);
  expect(
    p.parse(
      p.chain('a', '+', (...all: unknown[]) => all),
      'a+a',
    ),
  ).toStrictEqual(['a', '+', 'a']);
  expect(() => p.parse(p.oneOf([refusing, 'a']), 'a')).toThrow(error);
});

test("a chain's plain function gets its own result as the next left side", () => {
  type Tree = number | { left: Tree; right: number };
  const tree = p.chain(p.integer, '+', (left: Tree, _, right) => ({ left, right }));
  const parsed: Tree = p.parse(tree, '1+2+3');
  expect(parsed).toStrictEqual({ left: { left: 1, right: 2 }, right: 3 });
  // @ts-expect-error -- from the second operator on, `left` would be a string
  p.chain(p.integer, '<', (left, _, right) => left.toFixed(1) + right);
});

test('a wrapper can declare the type as its result', () => {
  const read = <S extends string>(text: S): p.Parse<typeof numbers, S> => p.parse(numbers, text);
  declared<[1, 2]>()(read('1,2'), [1, 2]);
});

test('Parser is a lambda', () => {
  const read = p.parser(numbers);
  type Read = p.Parser<typeof numbers>;
  check<Apply<Read, '1,2'>>()(read('1,2'), [1, 2]);
  check<Transform<['1', ''], Read>>()(transform(['1', ''], read), [[1], []]);
  check<Transform<['1,2'], lazy.Sum<Read>>>()(transform(['1,2'], lazy.sum(read)), [3]);
  check<Pipe<' 3', [lazy.text.Trim<_1>, Read]>>()(pipe(' 3', [lazy.text.trim(_1), read]), [3]);
  wide<Transform<string[], Read>, number[][]>()(transform(['1'] as string[], read), [[1]]);
  fails<Transform<['1', '1,'], Read>>()(
    () => transform(['1', '1,'], read),
    'Parse: expected an integer at line 1, column 3',
  );
});

test('a conversion may parse again', () => {
  const inner = p.convert(p.quoted('"'), p.parser(numbers));
  check<p.Parse<typeof inner, '"1,2"'>>()(p.parse(inner, '"1,2"'), [1, 2]);
});

test('a caller may be generic in the text, and then sees all that the parser can give', () => {
  const read = <S extends string>(text: S) => p.parse(numbers, text);
  const total = <S extends string>(text: S) => read(text).reduce((sum, n) => sum + n, 0);
  type Count<S> = Size<p.Parse<typeof numbers, S>>;
  type Padded<S> = [...p.Parse<typeof numbers, S>, 0];
  check<p.Parse<typeof numbers, '1,2'>>()(read('1,2'), [1, 2]);
  declared<number>()(total('1,2'), 3);
  same<[Count<'1,2'>, Padded<'1'>], [2, [1, 0]]>();
});

test('a caller may be generic in the parser', () => {
  const listed = <P extends p.AnyParser, S extends string>(item: P, text: S) =>
    p.parse(p.between('[', p.separatedBy(item, ','), ']'), text);
  type Listed<P, S> = p.Parse<p.Between<'[', p.SeparatedBy<P, ','>, ']'>, S>;
  check<Listed<p.Identifier, '[a,b]'>>()(listed(p.identifier, '[a,b]'), ['a', 'b']);
});
