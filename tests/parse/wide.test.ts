import { _1, _3, lazy } from 'typefold';
import * as p from 'typefold/parse';
import { test } from 'vitest';
import { check, declared, same, wide, type Untyped } from '../support/check.js';

const vague = (text: string) => text;

test('on a wide string the type is all that the parser can give', () => {
  const all = p.seq([
    p.separatedBy(p.token(p.integer), ','),
    p.optional(p.oneOf(['a', p.literal('b')]), null),
    p.many(p.between('(', p.named(p.identifier, 'a name'), ')')),
    p.notAhead('x'),
  ]);
  wide<p.Parse<typeof all, string>, [number[], 'a' | 'b' | null, string[], undefined]>()(
    p.parse(all, vague('1 ,2b(c)')),
    [[1, 2], 'b', ['c'], undefined],
  );
  same<p.Parse<p.Integer, `1${string}`>, number>();
  same<p.Parse<p.Integer, Untyped>, number>();
});

test('conversions and chains are followed', () => {
  const positive = p.convert(p.integer, lazy.greater(_1, 0));
  const sum = p.chain(p.convert('i', lazy.text.length), '+', lazy.plus(_1, _3));
  wide<p.Parse<typeof positive, string>, boolean>()(p.parse(positive, vague('1')), true);
  wide<p.Parse<typeof sum, string>, number>()(p.parse(sum, vague('i+i+i')), 3);
});

test('a union of texts distributes, without those that fail', () => {
  wide<p.Parse<p.Integer, '1' | '2' | 'x'>, 1 | 2>()(p.parse(p.integer, '2' as '1' | '2' | 'x'), 2);
});

test('a wide piece of a grammar makes the result wide, once it is reached', () => {
  const keyed = p.seq([p.literal(vague('a')), p.integer]);
  const later = p.oneOf([p.integer, p.chars(vague('a'))]);
  const either = p.many('a' as 'a' | 'b');
  wide<p.Parse<typeof keyed, 'a1'>, [string, number]>()(p.parse(keyed, 'a1'), ['a', 1]);
  check<p.Parse<typeof later, '1'>>()(p.parse(later, '1'), 1);
  wide<p.Parse<typeof later, 'a'>, string | number>()(p.parse(later, 'a'), 'a');
  wide<p.Parse<typeof either, 'a'>, ('a' | 'b')[]>()(p.parse(either, 'a'), ['a']);
  wide<p.Parse<p.AnyParser, 'a'>, unknown>()(p.parse('a' as p.AnyParser, 'a'), 'a');
});

test('an array of parsers gives what any of them does', () => {
  const parts: ('a' | p.Integer)[] = ['a', p.integer];
  wide<p.Parse<p.OneOf<typeof parts>, '1'>, 'a' | number>()(p.parse(p.oneOf(parts), '1'), 1);
  wide<p.Parse<p.Seq<typeof parts>, 'a1'>, ('a' | number)[]>()(p.parse(p.seq(parts), 'a1'), ['a', 1]);
});

test('rules that the types do not know give what any of them does', () => {
  const rules: Record<string, p.Integer> = { a: p.integer };
  const perhaps: { a?: p.Integer } = rules;
  const some = p.grammar({ a: p.integer, b: 'b' }, vague('a'));
  const varied = p.grammar({ a: p.integer } as { a: p.Integer } | { b: p.Integer }, 'a');
  declared<number>()(p.parse(p.grammar(rules, 'a'), vague('1')), 1);
  declared<1>()(p.parse(p.grammar(rules, 'a'), '1'), 1);
  declared<unknown>()(p.parse(p.grammar(perhaps, 'a'), '1'), 1);
  declared<unknown>()(p.parse(some, '1'), 1);
  declared<unknown>()(p.parse(varied, '1'), 1);
});

type Lists = Lists[];

const listsOf = <Item extends p.AnyParser>(item: Item) => p.between('[', p.many(item), ']');

test('a recursive rule is unknown inside itself, unless it states its result', () => {
  const unstated = p.grammar({ list: listsOf(p.rule('list')) }, 'list');
  const stated = p.grammar({ list: listsOf(p.rule<'list', Lists>('list')) }, 'list');
  const mutual = p.grammar({ a: listsOf(p.rule('b')), b: p.token(p.rule<'a', Lists>('a')) }, 'b');
  wide<p.Parse<typeof unstated, string>, unknown[]>()(p.parse(unstated, vague('[[]]')), [[]]);
  wide<p.Parse<typeof stated, string>, Lists[]>()(p.parse(stated, vague('[[]]')), [[]]);
  wide<p.Parse<typeof mutual, string>, Lists>()(p.parse(mutual, vague('[[]]')), [[]]);
  check<p.Parse<typeof stated, '[[]]'>>()(p.parse(stated, '[[]]'), [[]]);
});

test('a wrong statement is ignored, and so is one that rests on it', () => {
  const flat = p.grammar({ n: p.integer, all: p.rule<'n', string>('n') }, 'all');
  const start = p.grammar({ list: listsOf(p.rule<'list', number>('list')) }, 'list');
  const resting = p.grammar(
    { n: p.integer, m: p.rule<'n', string>('n'), all: p.rule<'m', string>('m') },
    'all',
  );
  const twice = p.grammar(
    { list: listsOf(p.rule<'list', 1>('list')), all: p.rule<'list', 1[]>('list') },
    'all',
  );
  wide<p.Parse<typeof flat, string>, number>()(p.parse(flat, vague('1')), 1);
  wide<p.Parse<typeof start, string>, unknown[]>()(p.parse(start, vague('[[]]')), [[]]);
  wide<p.Parse<typeof resting, string>, number>()(p.parse(resting, vague('1')), 1);
  wide<p.Parse<typeof twice, string>, unknown[]>()(p.parse(twice, vague('[[]]')), [[]]);
});
