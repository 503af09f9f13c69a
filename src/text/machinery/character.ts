// A character is a code point. TypeScript 7 infers one at a time; 5.4 and 6 infer UTF-16 units, paired up here.
import type { HighSurrogates, LowSurrogates } from './alphabet.js';

type IsUnitAmong<C extends string, All> = All extends `${string}${C}${string}` ? true : false;

type WithLowSurrogate<High extends string, Rest> =
  Rest extends `${infer Low}${infer After}` ?
    IsUnitAmong<Low, LowSurrogates> extends true ?
      [`${High}${Low}`, After]
    : [High, Rest]
  : [High, Rest];

/** The first character and the rest, or `false` for the empty string. */
export type Peeled<S> =
  S extends `${infer C}${infer Rest}` ?
    IsUnitAmong<C, HighSurrogates> extends true ?
      WithLowSurrogate<C, Rest>
    : [C, Rest]
  : false;

/** What `String.prototype.trim` removes. */
// prettier-ignore
export type Whitespace =
  | ' ' | '\t' | '\n' | '\v' | '\f' | '\r' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003'
  | '\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u2028' | '\u2029'
  | '\u202f' | '\u205f' | '\u3000' | '\ufeff';
