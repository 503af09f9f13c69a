import {
  _1,
  _2,
  apply,
  fold,
  lazy,
  makeList,
  sort,
  text,
  transform,
  type Apply,
  type Failure,
  type Fold,
  type MakeList,
  type Repeat,
  type Sort,
  type Transform,
  type While,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide } from '../support/check.js';

const some: string = 'ab';

test('Join, Concat and Repeat', () => {
  check<text.Join<[], ','>>()(text.join([], ','), '');
  check<text.Join<['', 'a'], ','>>()(text.join(['', 'a'], ','), ',a');
  check<text.Join<[1, null, 2n, true], '-'>>()(text.join([1, null, 2n, true], '-'), '1--2-true');
  check<text.Join<MakeList<[1, 2]>, ''>>()(text.join(makeList([1, 2]), ''), '12');
  wide<text.Join<['a', string], '/'>, `a/${string}`>()(text.join(['a', some], '/'), 'a/ab');
  wide<text.Join<['a', string, string], ''>, `a${string}`>()(
    text.join(['a', some.slice(2), some.slice(2)], ''),
    'a',
  );
  wide<text.Join<string[], '/'>, string>()(text.join(some.split(''), '/'), 'a/b');
  same<text.Join<['a', 1 | 2], '-' | '+'>, 'a-1' | 'a-2' | 'a+1' | 'a+2'>();
  same<text.Join<Repeat<0 | 1, 40>, ''>, `${0 | 1}${0 | 1}${0 | 1}${string}`>();
  fails<text.Join<[1, []], ''>>()(
    () => text.join([1, []], ''),
    'text.Join: expected a primitive other than a symbol, got an array',
  );
  wide<text.Concat<'a', string>, `a${string}`>()(text.concat('a', some), 'aab');
  check<text.Repeat<string, 0>>()(text.repeat(some, 0), '');
  wide<text.Repeat<'a', number>, string>()(text.repeat('a', some.length), 'aa');
  fails<text.Repeat<'a', -1>>()(
    () => text.repeat('a', -1),
    'text.Repeat: expected a count of 0 or more, got -1',
  );
  same<text.Repeat<'a', 100_000>, Failure<'text.Repeat: a type repeats at most 99,999 times'>>();
  declared<string>()(text.repeat('a', 100_000), 'a'.repeat(100_000));
});

test('Replace', () => {
  check<text.Replace<'a.b', '.', '$&$$'>>()(text.replace('a.b', '.', '$&$$'), 'a$&$$b');
  check<text.Replace<'aa', 'a', 'aa'>>()(text.replace('aa', 'a', 'aa'), 'aaaa');
  check<text.Replace<'a😀', '', '-'>>()(text.replace('a😀', '', '-'), '-a-😀-');
  check<text.Replace<'', '', '-'>>()(text.replace('', '', '-'), '-');
  wide<text.Replace<'ab', string, ''>, string>()(text.replace('ab', some, ''), '');
});

test('ToNumber and ToString', () => {
  check<text.ToNumber<' -1.5\n'>>()(text.toNumber(' -1.5\n'), -1.5);
  wide<text.ToNumber<'0x1f'>, number>()(text.toNumber('0x1f'), 31);
  wide<text.ToNumber<'-0'>, number>()(text.toNumber('-0'), 0);
  same<text.ToNumber<'1' | 'x'>, 1>();
  same<text.ToNumber<`${number}`>, number>();
  fails<text.ToNumber<' '>>()(() => text.toNumber(' '), 'text.ToNumber: expected a finite number, got " "');
  fails<text.ToNumber<'Infinity'>>()(
    () => text.toNumber('Infinity'),
    'text.ToNumber: expected a finite number, got "Infinity"',
  );
  check<text.ToString<undefined>>()(text.toString(undefined), 'undefined');
  check<text.ToString<-1n>>()(text.toString(-1n), '-1');
  wide<text.ToString<number>, string>()(text.toString(NaN), 'NaN');
  same<text.ToString<boolean>, 'true' | 'false'>();
});

test('letters and words', () => {
  check<text.Capitalize<'𐐨a'>>()(text.capitalize('𐐨a'), '𐐀a');
  check<text.CamelCase<'__user_ID-2 x'>>()(text.camelCase('__user_ID-2 x'), 'userId2X');
  check<text.SnakeCase<'parseHTML5Page'>>()(text.snakeCase('parseHTML5Page'), 'parse_html5_page');
  check<text.KebabCase<'XMLHttpRequest'>>()(text.kebabCase('XMLHttpRequest'), 'xml-http-request');
  check<text.SnakeCase<'$refÉté'>>()(text.snakeCase('$refÉté'), '$ref_été');
  check<text.CamelCase<'_'>>()(text.camelCase('_'), '');
  wide<text.CamelCase<string>, string>()(text.camelCase(some), 'ab');
  same<text.CamelCase<'a_b' | 'c_d'>, 'aB' | 'cD'>();
});

test('lazy forms', () => {
  check<Transform<['a_b'], lazy.text.CamelCase>>()(transform(['a_b'], lazy.text.camelCase), ['aB']);
  check<Apply<lazy.text.Split<lazy.text.Trim<_1>, ','>, ' a,b '>>()(
    apply(lazy.text.split(lazy.text.trim(_1), ','), ' a,b '),
    ['a', 'b'],
  );
  check<Apply<lazy.text.Slice<_1, 1>, ':id'>>()(apply(lazy.text.slice(_1, 1), ':id'), 'id');
  check<Sort<['b', 'a'], lazy.Less<lazy.text.Compare, 0>>>()(
    sort(['b', 'a'], lazy.less(lazy.text.compare, 0)),
    ['a', 'b'],
  );
  check<Fold<['_', '.'], 'a_b.c', lazy.text.Replace<_1, _2, '-'>>>()(
    fold(['_', '.'], 'a_b.c', lazy.text.replace(_1, _2, '-')),
    'a-b-c',
  );
});

test('trimming several characters', () => {
  type Padded = lazy.Or<lazy.text.StartsWith<_1, '-'>, lazy.text.StartsWith<_1, '_'>>;
  same<While<'-_-a-', Padded, lazy.text.Slice<_1, 1>>, 'a-'>();
});

test('generic callers need no cast', () => {
  type Path<S extends string> = [...text.Split<S, '/'>, `${text.CamelCase<S>}${text.Length<S>}`];
  function shout<S extends string>(word: S): string {
    return text.join(text.split(text.slice(text.trim(word), 1), '-'), ' ').toUpperCase();
  }
  same<Path<'a/b'>, ['a', 'b', 'aB3']>();
  expect(shout(' :a-b')).toBe('A B');
});
