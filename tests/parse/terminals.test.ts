import * as p from 'typefold/parse';
import { test } from 'vitest';
import { check, fails, wide } from '../support/check.js';

test('a literal, or a plain string, reads itself', () => {
  check<p.Parse<p.Literal<'let'>, 'let'>>()(p.parse(p.literal('let'), 'let'), 'let');
  check<p.Parse<'', ''>>()(p.parse('', ''), '');
  fails<p.Parse<'let', 'lex'>>()(() => p.parse('let', 'lex'), "Parse: expected 'let' at line 1, column 1");
  fails<p.Parse<'let', 'lets'>>()(
    () => p.parse('let', 'lets'),
    'Parse: expected the end of the text at line 1, column 4',
  );
});

test('Chars and CharsExcept read at least one whole character', () => {
  check<p.Parse<p.Chars<'a😀'>, '😀a😀'>>()(p.parse(p.chars('a😀'), '😀a😀'), '😀a😀');
  check<p.Parse<p.CharsExcept<'😀'>, '😁b'>>()(p.parse(p.charsExcept('😀'), '😁b'), '😁b');
  check<p.Parse<p.Chars<'^a-c]'>, '-]^'>>()(p.parse(p.chars('^a-c]'), '-]^'), '-]^');
  fails<p.Parse<p.Chars<'😀'>, '😁'>>()(
    () => p.parse(p.chars('😀'), '😁'),
    "Parse: expected one of '😀' at line 1, column 1",
  );
  fails<p.Parse<p.CharsExcept<'\n'>, ''>>()(
    () => p.parse(p.charsExcept('\n'), ''),
    "Parse: expected a character other than '\\n' at line 1, column 1",
  );
});

test('Until stops before its text, or at the end', () => {
  const comment = p.seq([p.until('--'), p.optional('--')]);
  check<p.Parse<typeof comment, 'a-b--'>>()(p.parse(comment, 'a-b--'), ['a-b', '--']);
  check<p.Parse<typeof comment, '--'>>()(p.parse(comment, '--'), ['', '--']);
  check<p.Parse<typeof comment, 'a-'>>()(p.parse(comment, 'a-'), ['a-', undefined]);
});

test('an identifier is ASCII, and starts with no digit', () => {
  check<p.Parse<p.Identifier, '_aZ9'>>()(p.parse(p.identifier, '_aZ9'), '_aZ9');
  fails<p.Parse<p.Identifier, '9a'>>()(
    () => p.parse(p.identifier, '9a'),
    'Parse: expected an identifier at line 1, column 1',
  );
  fails<p.Parse<p.Identifier, 'aé'>>()(
    () => p.parse(p.identifier, 'aé'),
    'Parse: expected the end of the text at line 1, column 2',
  );
});

test('an integer drops its leading zeros, and is never -0', () => {
  const all = p.separatedBy(p.integer, ' ');
  check<p.Parse<typeof all, '0 -0 007 -120'>>()(p.parse(all, '0 -0 007 -120'), [0, 0, 7, -120]);
  wide<p.Parse<p.Integer, '9007199254740993'>, number>()(p.parse(p.integer, '9007199254740993'), 2 ** 53);
  fails<p.Parse<p.Integer, '-'>>()(
    () => p.parse(p.integer, '-'),
    'Parse: expected an integer at line 1, column 1',
  );
});

test('a decimal is a JSON number', () => {
  const all = p.separatedBy(p.decimal, ' ');
  check<p.Parse<typeof all, '1.50 -0.5 10.0 100'>>()(
    p.parse(all, '1.50 -0.5 10.0 100'),
    [1.5, -0.5, 10, 100],
  );
  wide<p.Parse<typeof all, '1e3 -2E-1 -0'>, [number, number, number]>()(
    p.parse(all, '1e3 -2E-1 -0'),
    [1000, -0.2, -0],
  );
  fails<p.Parse<p.Decimal, '01'>>()(
    () => p.parse(p.decimal, '01'),
    'Parse: expected the end of the text at line 1, column 2',
  );
  fails<p.Parse<p.Decimal, '1.e'>>()(
    () => p.parse(p.decimal, '1.e'),
    'Parse: expected the end of the text at line 1, column 2',
  );
  fails<p.Parse<p.Decimal, '.5'>>()(
    () => p.parse(p.decimal, '.5'),
    'Parse: expected a number at line 1, column 1',
  );
});

test('Spaces reads what trim removes, or nothing', () => {
  const all =
    ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
  check<p.Parse<p.Spaces, typeof all>>()(p.parse(p.spaces, all), all);
  check<p.Parse<p.Spaces, ''>>()(p.parse(p.spaces, ''), '');
});

test('Quoted undoes the escapes of JSON', () => {
  const string = p.quoted("'");
  type Read<S> = p.Parse<p.Quoted<"'">, S>;
  check<Read<"'\\'\\\\\\/\\b\\f\\n\\r\\t😀'">>()(
    p.parse(string, "'\\'\\\\\\/\\b\\f\\n\\r\\t😀'"),
    "'\\/\b\f\n\r\t😀",
  );
  wide<Read<"'a\\u0041'">, string>()(p.parse(string, "'a\\u0041'"), 'aA');
  fails<Read<"'a\\q'">>()(() => p.parse(string, "'a\\q'"), 'Parse: expected an escape at line 1, column 4');
  fails<Read<"'\\u12'">>()(() => p.parse(string, "'\\u12'"), 'Parse: expected an escape at line 1, column 3');
  fails<Read<"'a\n'">>()(() => p.parse(string, "'a\n'"), "Parse: expected ''' at line 1, column 3");
  fails<p.Parse<p.Quoted<'<>'>, ''>>()(() => p.parse(p.quoted('<>'), ''), 'Parse: a quote is one character');
});
