// Parsing 100 levels of nesting and 5,000 characters, and the limit on steps.
import type { Failure, Repeat, text } from 'typefold';
import type * as p from 'typefold/parse';
import type { calculator } from '../../examples/17-calculator.js';
import type { json } from '../../examples/19-json.js';
import { same } from '../../tests/support/check.js';

type Lists = p.Grammar<
  {
    item: p.OneOf<[p.Identifier, p.Rule<'list'>]>;
    list: p.Between<'[', p.SeparatedBy<p.Rule<'item'>, ','>, ']'>;
  },
  'list'
>;

/** The core of a nest of lists, and a mark for each level. */
type Peeled<X, Levels extends string = ''> =
  X extends [infer Inner] ? Peeled<Inner, `${Levels}.`> : [X, Levels];

same<
  Peeled<p.Parse<Lists, `${text.Repeat<'[', 100>}a${text.Repeat<']', 100>}`>>,
  ['a', text.Repeat<'.', 100>]
>();
same<
  p.Parse<Lists, text.Repeat<'[', 100>>,
  Failure<"Parse: expected an identifier, '[' or ']' at line 1, column 101">
>();

same<p.Parse<Lists, `[${text.Repeat<'abcd,', 1000>}abcd]`>, Repeat<'abcd', 1001>>();
same<
  p.Parse<Lists, `[${text.Repeat<'abcd,', 1000>}a`>,
  Failure<"Parse: expected ',' or ']' at line 1, column 5003">
>();

// The shortest tokens take the most steps.
same<p.Parse<typeof json, `[${text.Repeat<'1,', 2499>}1]`>, Repeat<1, 2500>>();
same<p.Parse<typeof calculator, `${text.Repeat<'1+', 2500>}1`>, 2501>();

type Long = text.Repeat<'aB_é😀', 1000>;
same<p.Parse<p.CharsExcept<'"'>, Long>, Long>();
same<p.Parse<p.Identifier, text.Repeat<'a', 5000>>, text.Repeat<'a', 5000>>();
same<p.Parse<p.Quoted<'"'>, `"${text.Repeat<'abc\\n', 1000>}"`>, text.Repeat<'abc\n', 1000>>();
same<
  p.Parse<p.Spaces, `${text.Repeat<'\r\n', 2500>}?`>,
  Failure<'Parse: expected the end of the text at line 2501, column 1'>
>();

type Ending<Last> = p.Seq<['(', p.Rule<'e'>, ')', Last]>;
type Doubling = p.Grammar<{ e: p.OneOf<[Ending<'x'>, Ending<'y'>, 'a']> }, 'e'>;
type TooLong = Failure<'Parse: a type takes at most 50,000 steps, and repeats a parser at most 9,999 times'>;

same<p.Parse<Doubling, `${text.Repeat<'(', 40>}a`>, TooLong>();
same<p.Parse<Doubling, `${text.Repeat<'(', 40>}a`, 'values'>, p.Parse<Doubling, string>>();
