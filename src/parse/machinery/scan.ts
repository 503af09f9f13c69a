import type { Successor } from '../../kernel/tuple/cursor.js';
import type { Indexed } from '../../kernel/type/basic.js';
import type { HighSurrogates } from '../../text/machinery/alphabet.js';
import type { Peeled, Whitespace } from '../../text/machinery/character.js';
import type { HundredUnits } from '../../text/machinery/limit.js';
import type { Shown } from './messages.js';

// What the terminals read, as types. scanner.ts has the functions.

/** A terminal's result, and the text after it. */
export interface Hit<X = unknown, Rest = string> {
  kind: 'hit';
  value: X;
  rest: Rest;
}

/** What a terminal would have matched, and the text where it would have. */
export interface Miss<Expected = string, Rest = string> {
  kind: 'miss';
  expected: Expected;
  rest: Rest;
}

export type DigitCharacters = '0123456789';

export type Letters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_';

type Blanks =
  ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

type Controls =
  '\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f';

export type IsInSet<C extends string, Set> = Set extends `${string}${C}${string}` ? true : false;

/** Before TypeScript 7, `C` may be the first half of a character. */
type Membership<C extends string, Set> =
  HighSurrogates extends `${string}${C}${string}` ? 'half' : IsInSet<C, Set>;

/** Reads the characters whose membership of `Set` is `Wanted`, but pauses after a hundred. */
type RunPart<S, Set, Wanted, Done extends string = ''> =
  S extends `${infer C}${infer Rest}` ?
    Membership<C, Set> extends Wanted ?
      Done extends `${HundredUnits}${string}` ?
        RunPaused<Done, S>
      : RunPart<Rest, Set, Wanted, `${Done}${C}`>
    : Membership<C, Set> extends 'half' ? RunWholeCharacter<S, Set, Wanted, Done>
    : Hit<Done, S>
  : Hit<Done, S>;

type RunWholeCharacter<S, Set, Wanted, Done extends string> =
  Peeled<S> extends [infer C extends string, infer Rest] ?
    IsInSet<C, Set> extends Wanted ?
      Done extends `${HundredUnits}${string}` ?
        RunPaused<Done, S>
      : RunPart<Rest, Set, Wanted, `${Done}${C}`>
    : Hit<Done, S>
  : never;

interface RunPaused<Done, Rest> {
  kind: 'paused';
  value: Done;
  rest: Rest;
}

type RunOn<Part extends Indexed, Set, Wanted, Done extends string> =
  Part['kind'] extends 'paused' ?
    RunOn<RunPart<Part['rest'], Set, Wanted>, Set, Wanted, `${Done}${Part['value']}`>
  : Hit<`${Done}${Part['value']}`, Part['rest']>;

/** The longest run at the start of `S` of characters in `Set`, or with `Wanted` false of those not in it. */
type Run<S, Set, Wanted = true, Part extends Indexed = RunPart<S, Set, Wanted>> =
  Part['kind'] extends 'hit' ? Part : RunOn<Part, Set, Wanted, ''>;

type NonEmptyRun<Found extends Indexed, Expected> =
  Found['value'] extends '' ? Miss<Expected, Found['rest']> : Found;

type RestAfter<Found> = Found extends Hit<unknown, infer Rest extends string> ? Rest : never;

export type AfterSpaces<S> = S extends `${Whitespace}${string}` ? RestAfter<Run<S, Blanks>> : S;

type DecimalDigit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** The compiler infers a literal only from the spelling that JavaScript would write. */
type NumberSpelled<S> = S extends `${infer N extends number}` ? N : number;

/** No more than a few zeros are dropped. Past that the number is wide. */
type WithoutLeadingZeros<S> =
  S extends `0${infer Rest}` ?
    Rest extends '' ? S
    : Rest extends `${HundredUnits}${string}` ? S
    : WithoutLeadingZeros<Rest>
  : S;

type WithoutTrailingZeros<S> =
  S extends `${HundredUnits}${string}` ? S
  : S extends `${infer Rest}0` ? WithoutTrailingZeros<Rest>
  : S extends `${infer Rest}.` ? Rest
  : S;

type IntegerFrom<
  Sign extends string,
  Found extends Indexed,
  Plain = WithoutLeadingZeros<Found['value']>,
> = Hit<Plain extends '0' ? 0 : NumberSpelled<`${Sign}${Plain & string}`>, Found['rest']>;

type ScanInteger<S> =
  S extends `${DecimalDigit}${string}` ? IntegerFrom<'', Run<S, DigitCharacters>>
  : S extends `-${DecimalDigit}${string}` ?
    IntegerFrom<'-', Run<S extends `-${infer Rest}` ? Rest : never, DigitCharacters>>
  : Miss<'an integer', S>;

type DigitsAfter<Before extends string, S, Found extends Indexed = Run<S, DigitCharacters>> = Hit<
  `${Before}${Found['value']}`,
  Found['rest']
>;

type WholePart<Sign extends string, S> =
  S extends `0${infer Rest}` ? Hit<`${Sign}0`, Rest> : DigitsAfter<Sign, S>;

type WithFraction<Whole extends Indexed> =
  Whole['rest'] extends `.${DecimalDigit}${string}` ?
    DigitsAfter<`${Whole['value']}.`, Whole['rest'] extends `.${infer Rest}` ? Rest : never>
  : Whole;

type WithExponent<Found extends Indexed> =
  Found['rest'] extends `${'e' | 'E'}${'' | '+' | '-'}${DecimalDigit}${string}` ?
    Found['rest'] extends `${infer E}${infer Next}${infer Rest}` ?
      AsNumber<DigitsAfter<`${Found['value']}${E}${Next}`, Rest>>
    : never
  : Found['value'] extends `${string}.${string}` ?
    Hit<NumberSpelled<WithoutTrailingZeros<Found['value']>>, Found['rest']>
  : AsNumber<Found>;

type AsNumber<Found extends Indexed> = Hit<NumberSpelled<Found['value']>, Found['rest']>;

type ScanDecimal<S> =
  S extends `${DecimalDigit}${string}` ? WithExponent<WithFraction<WholePart<'', S>>>
  : S extends `-${DecimalDigit}${string}` ?
    WithExponent<WithFraction<WholePart<'-', S extends `-${infer Rest}` ? Rest : never>>>
  : Miss<'a number', S>;

interface Escapes {
  '\\': '\\';
  '/': '/';
  b: '\b';
  f: '\f';
  n: '\n';
  r: '\r';
  t: '\t';
}

type Hexadecimal = `${DecimalDigit}` | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'A' | 'B' | 'C' | 'D' | 'E' | 'F';

/** `S` follows a backslash. A type cannot turn a code into its character. */
type Unescaped<S, Quote extends string> =
  S extends `${Quote}${infer Rest}` ? Hit<Quote, Rest>
  : S extends `u${infer A}${infer B}${infer C}${infer D}${infer Rest}` ?
    A | B | C | D extends Hexadecimal ?
      Hit<string, Rest>
    : Miss<'an escape', S>
  : S extends `${infer C extends keyof Escapes}${infer Rest}` ? Hit<Escapes[C], Rest>
  : Miss<'an escape', S>;

type Appending<Done extends string, More extends string> =
  string extends Done | More ? string : `${Done}${More}`;

/** Reads up to the closing quote, but pauses after a hundred escapes. */
type QuotedPart<
  S,
  Quote extends string,
  Done extends string,
  Count extends string = '0',
  Plain extends Indexed = Run<S, `${Quote}\\${Controls}`, false>,
> =
  Plain['rest'] extends `${Quote}${infer Rest}` ? Hit<Appending<Done, Plain['value']>, Rest>
  : Count extends 'end' ? RunPaused<Done, S>
  : Plain['rest'] extends `\\${infer Escape}` ?
    Unescaped<Escape, Quote> extends Hit<infer Character extends string, infer Rest> ?
      QuotedPart<Rest, Quote, Appending<Appending<Done, Plain['value']>, Character>, Successor<Count>>
    : Unescaped<Escape, Quote>
  : Miss<Shown<Quote>, Plain['rest']>;

type QuotedOn<Part extends Indexed, Quote extends string> =
  Part['kind'] extends 'paused' ? QuotedOn<QuotedPart<Part['rest'], Quote, Part['value']>, Quote> : Part;

type ScanQuoted<S, Quote extends string> =
  S extends `${Quote}${infer Rest}` ? QuotedOn<QuotedPart<Rest, Quote, ''>, Quote> : Miss<Shown<Quote>, S>;

export type ScanText<S, Wanted extends string> =
  S extends `${Wanted}${infer Rest}` ? Hit<`${Wanted}`, Rest> : Miss<Shown<Wanted>, S>;

type ScanUntil<S, End extends string> =
  End extends '' ? Hit<'', S>
  : S extends `${infer Before}${End}${infer After}` ? Hit<Before, `${End}${After}`>
  : Hit<S, ''>;

/** The {@link Hit} or {@link Miss} of the terminal `P`, which is of the kind `Kind`, at the start of `S`. */
export type ScanTerminal<P extends Indexed, Kind, S> =
  Kind extends 'identifier' ?
    S extends `${DecimalDigit}${string}` ?
      Miss<'an identifier', S>
    : NonEmptyRun<Run<S, `${Letters}${DigitCharacters}`>, 'an identifier'>
  : Kind extends 'integer' ? ScanInteger<S>
  : Kind extends 'decimal' ? ScanDecimal<S>
  : Kind extends 'quoted' ? ScanQuoted<S, P['text']>
  : Kind extends 'chars' ? NonEmptyRun<Run<S, P['text']>, `one of ${Shown<P['text']>}`>
  : Kind extends 'charsExcept' ?
    NonEmptyRun<Run<S, P['text'], false>, `a character other than ${Shown<P['text']>}`>
  : Kind extends 'spaces' ? Run<S, Blanks>
  : Kind extends 'until' ? ScanUntil<S, P['text']>
  : ScanText<S, P['text']>;
