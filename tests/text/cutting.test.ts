import { text, type Failure } from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, wide, wrong, type Untyped } from '../support/check.js';

const some: string = 'a,b';
const template: `a,${number}` = 'a,1';
const either = 'a,b' as 'a,b' | 'c';

test('Split and Chars', () => {
  check<text.Split<',a,,b,', ','>>()(text.split(',a,,b,', ','), ['', 'a', '', 'b', '']);
  check<text.Split<'', ','>>()(text.split('', ','), ['']);
  check<text.Split<'', ''>>()(text.split('', ''), []);
  check<text.Split<'a😀', ''>>()(text.split('a😀', ''), ['a', '😀']);
  check<text.Split<'aaa', 'aa'>>()(text.split('aaa', 'aa'), ['', 'a']);
  check<text.Chars<'\ud83da😀'>>()(text.chars('\ud83da😀'), ['\ud83d', 'a', '😀']);
  wide<text.Split<string, ','>, string[]>()(text.split(some, ','), ['a', 'b']);
  wide<text.Split<`a,${number}`, ','>, string[]>()(text.split(template, ','), ['a', '1']);
  wide<text.Split<'a,b' | 'c', ','>, ['a', 'b'] | ['c']>()(text.split(either, ','), ['a', 'b']);
  same<text.Split<'a,b', ',' | ';'>, ['a', 'b'] | ['a,b']>();
  same<text.Split<Untyped, ','>, string[]>();
  same<text.Chars<string & { brand: 1 }>, string[]>();
  same<text.Split<never, ','>, Failure<'text.Split: expected a string, got never'>>();
  fails<text.Split<1, ','>>()(() => text.split(wrong(1), ','), 'text.Split: expected a string, got a number');
  fails<text.Split<'a', null>>()(
    () => text.split('a', wrong(null)),
    'text.Split: expected a string, got null',
  );
});

test('Length and Slice', () => {
  check<text.Length<''>>()(text.length(''), 0);
  check<text.Length<'constructor'>>()(text.length('constructor'), 11);
  check<text.Length<'é😀'>>()(text.length('é😀'), 2);
  wide<text.Length<`a,${number}`>, number>()(text.length(template), 3);
  wide<text.Length<'a,b' | 'c'>, 3 | 1>()(text.length(either), 3);
  check<text.Slice<'😀ab', 1>>()(text.slice('😀ab', 1), 'ab');
  check<text.Slice<'abcd', 1.5, -1>>()(text.slice('abcd', 1.5, -1), 'bc');
  wide<text.Slice<'abc', number>, string>()(text.slice('abc', Number(1)), 'bc');
  same<text.Slice<'abc', 1 | 2, 2 | undefined>, 'b' | 'bc' | '' | 'c'>();
  fails<text.Slice<'a', '0'>>()(
    () => text.slice('a', wrong('0')),
    'text.Slice: expected an integer, got a string',
  );
});

test('Trim', () => {
  check<text.Trim<'\n a b\t'>>()(text.trim('\n a b\t'), 'a b');
  check<text.Trim<'\u200ba\u0085'>>()(text.trim('\u200ba\u0085'), '\u200ba\u0085');
  check<text.Trim<'aaa', 'aa'>>()(text.trim('aaa', 'aa'), 'a');
  check<text.Trim<' a', ''>>()(text.trim(' a', ''), ' a');
  check<text.TrimStart<'0070', '0'>>()(text.trimStart('0070', '0'), '70');
  check<text.TrimEnd<'/a//', '/'>>()(text.trimEnd('/a//', '/'), '/a');
  wide<text.Trim<string>, string>()(text.trim(some), 'a,b');
  same<text.Trim<'-a_', '-' | '_'>, 'a_' | '-a'>();
  fails<text.Trim<'a', 0>>()(() => text.trim('a', wrong(0)), 'text.Trim: expected a string, got a number');
});

test('searching and comparing', () => {
  wide<text.StartsWith<string, 'a'>, boolean>()(text.startsWith(some, 'a'), true);
  wide<text.EndsWith<'a,b' | 'c', 'c'>, boolean>()(text.endsWith(either, 'c'), false);
  check<text.Includes<string, ''>>()(text.includes(some, ''), true);
  check<text.Compare<'é', '😀'>>()(text.compare('é', '😀'), -1);
  wide<text.Compare<'😀', '😁'>, -1 | 1>()(text.compare('😀', '😁'), -1);
  wide<text.Compare<string, 'a'>, -1 | 0 | 1>()(text.compare(some, 'a'), 1);
});

test('half a UTF-16 pair is found, and the type allows for it', () => {
  const found: text.Includes<'😀', '\ud83d'> = true;
  const parts: text.Split<'😀', '\ude00'> = ['\ud83d', ''];
  expect(text.includes('😀', '\ud83d')).toBe(found);
  expect(text.split('😀', '\ude00')).toStrictEqual(parts);
});
