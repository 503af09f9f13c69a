import { _1, type Failure } from 'typefold';
import * as p from 'typefold/parse';
import { test } from 'vitest';
import { fails, same, wrong } from '../support/check.js';

test('a failure lists what would have matched at the furthest place, once each', () => {
  const choice = p.oneOf(['x', p.seq(['a', p.optional('b'), p.oneOf([p.integer, 'b', 'c'])]), 'y']);
  fails<p.Parse<typeof choice, 'a?'>>()(
    () => p.parse(choice, 'a?'),
    "Parse: expected 'b', an integer or 'c' at line 1, column 2",
  );
  fails<p.Parse<typeof choice, '?'>>()(
    () => p.parse(choice, '?'),
    "Parse: expected 'x', 'a' or 'y' at line 1, column 1",
  );
});

test('a column counts code points, and CRLF, LF and CR each end one line', () => {
  const stop = p.seq([p.until('?'), '!']);
  fails<p.Parse<typeof stop, '😀e\u0301?'>>()(
    () => p.parse(stop, '😀e\u0301?'),
    "Parse: expected '!' at line 1, column 4",
  );
  fails<p.Parse<typeof stop, 'a\r\nb\n\rc😀?'>>()(
    () => p.parse(stop, 'a\r\nb\n\rc😀?'),
    "Parse: expected '!' at line 4, column 3",
  );
  fails<p.Parse<typeof stop, 'a\r\n'>>()(
    () => p.parse(stop, 'a\r\n'),
    "Parse: expected '!' at line 2, column 1",
  );
});

test('the place is right where the rest of the text also stands earlier', () => {
  const twice = p.seq(['ab', 'ab', '!']);
  fails<p.Parse<typeof twice, 'ababab'>>()(
    () => p.parse(twice, 'ababab'),
    "Parse: expected '!' at line 1, column 5",
  );
});

test('left recursion is refused, also through other rules and parsers that read nothing', () => {
  const direct = p.grammar({ sum: p.oneOf([p.seq([p.rule('sum'), '+']), 'x']) }, 'sum');
  const hidden = p.grammar({ a: p.seq([p.spaces, p.rule('b')]), b: p.optional(p.rule('a')) }, 'a');
  fails<p.Parse<typeof direct, 'x+'>>()(
    () => p.parse(direct, 'x+'),
    "Parse: the rule 'sum' is left-recursive",
  );
  fails<p.Parse<typeof hidden, ' '>>()(() => p.parse(hidden, ' '), "Parse: the rule 'b' is left-recursive");
});

test('an unknown rule is refused', () => {
  const inherited = p.grammar({ a: p.rule('toString') }, 'a');
  fails<p.Parse<p.Rule<'a'>, ''>>()(() => p.parse(p.rule('a'), ''), "Parse: there is no rule 'a'");
  fails<p.Parse<p.Grammar<{ a: '' }, 'b'>, ''>>()(
    () => p.parse(p.grammar({ a: '' }, 'b'), ''),
    "Parse: there is no rule 'b'",
  );
  fails<p.Parse<typeof inherited, ''>>()(() => p.parse(inherited, ''), "Parse: there is no rule 'toString'");
});

test('a repetition of nothing is refused', () => {
  const message = 'Parse: a repeated parser reads nothing, and would never end';
  fails<p.Parse<p.Many<p.Optional<'a'>>, 'aa'>>()(() => p.parse(p.many(p.optional('a')), 'aa'), message);
  fails<p.Parse<p.SeparatedBy<p.Spaces, ''>, ' '>>()(
    () => p.parse(p.separatedBy(p.spaces, ''), ' '),
    message,
  );
  fails<p.Parse<p.Chain<'', '', _1>, ''>>()(() => p.parse(p.chain('', '', _1), ''), message);
});

test('what is no parser is refused', () => {
  fails<p.Parse<1, ''>>()(() => p.parse(wrong(1), ''), 'Parse: expected a parser, got a number');
  fails<p.Parse<p.Many<null>, ''>>()(
    () => p.parse(p.many(wrong(null)), ''),
    'Parse: expected a parser, got null',
  );
  fails<p.Parse<['a'], 'a'>>()(() => p.parse(wrong(['a']), 'a'), 'Parse: expected a parser, got an array');
  fails<p.Parse<{ kind: 'x' }, ''>>()(
    () => p.parse(wrong({ kind: 'x' }), ''),
    'Parse: expected a parser, got an object',
  );
  fails<p.Parse<typeof p.many, ''>>()(
    () => p.parse(wrong(p.many), ''),
    'Parse: expected a parser, got a function',
  );
  fails<p.Parse<p.OneOf<[undefined, 'a']>, 'a'>>()(
    () => p.parse(p.oneOf(wrong([undefined, 'a'])), 'a'),
    'Parse: expected a parser, got undefined',
  );
});

test('parts that are no array, and rules that are no object, are refused', () => {
  fails<p.Parse<p.Seq<'a'>, 'a'>>()(
    () => p.parse(p.seq(wrong('a')), 'a'),
    'Parse: expected an array of parsers, got a string',
  );
  fails<p.Parse<p.OneOf<p.Integer>, '1'>>()(
    () => p.parse(p.oneOf(wrong(p.integer)), '1'),
    'Parse: expected an array of parsers, got an object',
  );
  fails<p.Parse<p.OneOf<[p.Seq<'a'>, 'b']>, 'b'>>()(
    () => p.parse(p.oneOf([p.seq(wrong('a')), 'b']), 'b'),
    'Parse: expected an array of parsers, got a string',
  );
  fails<p.Parse<p.Grammar<1, 'a'>, ''>>()(
    () => p.parse(p.grammar(wrong(1), 'a'), ''),
    'Parse: expected an object of rules, got a number',
  );
});

test('what is no text is refused, and a failure passes through', () => {
  fails<p.Parse<p.Integer, 1>>()(
    () => p.parse(p.integer, wrong(1)),
    'Parse: expected a string, got a number',
  );
  same<p.Parse<p.Integer, Failure<'earlier'>>, Failure<'earlier'>>();
  same<p.Parse<Failure<'first'>, Failure<'second'>>, Failure<'first'>>();
  same<p.Parse<p.Many<Failure<'inner'>>, ''>, Failure<'inner'>>();
  same<p.Parse<p.Integer, never>, Failure<'Parse: expected a string, got never'>>();
});
