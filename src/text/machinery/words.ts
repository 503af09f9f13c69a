// A word ends at a separator, and before a capital that follows a small letter or a digit. In a run of capitals,
// the last starts a word if a small letter follows it.
import type { Successor } from '../../kernel/tuple/cursor.js';
import { capitalized, type WithInitial } from '../letter-case.js';
import type { Separated } from '../split.js';
import type { Peeled, Whitespace } from './character.js';
import type { HundredUnits, IsFarTooLong, LastRound, WithinLimit } from './limit.js';
import type { Text } from './operand.js';

type CharacterKind = 'separator' | 'digit' | 'upper' | 'lower' | 'other';

type KindOfCharacter<C extends string> =
  C extends Whitespace | '_' | '-' | '.' | '/' ? 'separator'
  : C extends `${bigint}` ? 'digit'
  : Lowercase<C> extends C ?
    Uppercase<C> extends C ?
      'other'
    : 'lower'
  : 'upper';

function kindOf(character: string): CharacterKind {
  if (/[\s_./-]/.test(character)) return 'separator';
  if (/\d/.test(character)) return 'digit';
  if (character.toLowerCase() !== character) return 'upper';
  return character.toUpperCase() === character ? 'other' : 'lower';
}

type FirstKind<S> = Peeled<S> extends [infer C extends string, unknown] ? KindOfCharacter<C> : 'other';

type StartsWord<Previous, Current, Rest> =
  Current extends 'upper' ?
    Previous extends 'lower' | 'digit' ? true
    : [Previous, FirstKind<Rest>] extends ['upper', 'lower'] ? true
    : false
  : false;

function startsWord(previous: CharacterKind, current: CharacterKind, next: CharacterKind): boolean {
  return (
    current === 'upper' &&
    (previous === 'lower' || previous === 'digit' || (previous === 'upper' && next === 'lower'))
  );
}

/** The glue with which words keep their case. No word holds one. */
type KeepingCase = ' ';

/** Adds a word to the text so far. With no glue it gets a capital. */
type WithWord<Done extends string, Word extends string, Glue extends string> =
  Word extends '' ? Done
  : Glue extends KeepingCase ?
    Done extends '' ?
      Word
    : `${Done}${Glue}${Word}`
  : Done extends '' ? Lowercase<Word>
  : Glue extends '' ? `${Done}${WithInitial<Lowercase<Word>, 'upper'>}`
  : `${Done}${Glue}${Lowercase<Word>}`;

/**
 * The finished text, or after a hundred characters the state to go on from. `Stem` is the part of the word that earlier
 * rounds read. The compiler keeps every string that it makes, so a long one must not grow by single characters.
 */
type RewordHundred<
  S,
  Previous,
  Stem extends string,
  Word extends string,
  Done extends string,
  Glue extends string,
  Count extends string = '0',
> =
  Count extends 'end' ? [S, Previous, `${Stem}${Word}`, Done]
  : Peeled<S> extends [infer C extends string, infer Rest] ?
    KindOfCharacter<C> extends 'separator' ?
      RewordHundred<Rest, 'separator', '', '', WithWord<Done, `${Stem}${Word}`, Glue>, Glue, Successor<Count>>
    : StartsWord<Previous, KindOfCharacter<C>, Rest> extends true ?
      RewordHundred<Rest, 'upper', '', C, WithWord<Done, `${Stem}${Word}`, Glue>, Glue, Successor<Count>>
    : RewordHundred<Rest, KindOfCharacter<C>, Stem, `${Word}${C}`, Done, Glue, Successor<Count>>
  : WithWord<Done, `${Stem}${Word}`, Glue>;

/** The full scan, which takes any text. It is called twice: see limit.ts. */
type RewordLoop<State, Glue extends string, Rounds extends string = ''> =
  Rounds extends LastRound ? State
  : State extends [infer S, infer Previous, infer Word extends string, infer Done extends string] ?
    RewordLoop<RewordHundred<S, Previous, Word, '', Done, Glue>, Glue, `${Rounds}|`>
  : State;

/**
 * What the two short paths, {@link CamelFromSnake} and {@link CutAtCapitals}, leave to the scan: a branded string, a
 * leading underscore, another separator, or a long text. So too a word that starts with a two-unit letter that has a
 * capital, which the built-in `Capitalize` misses before TypeScript 7.
 */
type NeedsFullScan =
  | object
  | `_${string}`
  | `${string}${Whitespace | '-' | '.' | '/' | `_${'\ud801' | '\ud803' | '\ud806' | '\ud81b' | '\ud83a'}`}${string}`
  | `${HundredUnits}${string}`;

/** The short path from `'user_id'` to `'userId'`. It takes two words a step, where the scan takes one character. */
type CamelFromSnake<S extends string, Done extends string = ''> =
  S extends `${string}_${string}_${string}` ?
    S extends `${infer First}_${infer Second}_${infer Rest}` ?
      CamelFromSnake<Capitalize<Rest>, `${Done}${First}${Capitalize<Second>}`>
    : never
  : S extends `${string}_${string}` ?
    S extends `${infer First}_${infer Last}` ?
      `${Done}${First}${Capitalize<Last>}`
    : never
  : `${Done}${S}`;

// prettier-ignore
type SmallOrDigit = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm' | 'n' | 'o' | 'p' | 'q' | 'r' | 's' | 't'
  | 'u' | 'v' | 'w' | 'x' | 'y' | 'z' | '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type AsciiCapital = Exclude<Uppercase<SmallOrDigit>, SmallOrDigit>;

/**
 * The short path from `'userId'` to `'user_id'`. It gives `false` for anything but ASCII letters and digits, and for
 * two capitals in a row.
 */
type CutAtCapitals<S, Glue extends string, Done extends string = ''> =
  S extends `${infer C}${infer Rest}` ?
    C extends SmallOrDigit ? CutAtCapitals<Rest, Glue, `${Done}${C}`>
    : [C, Done] extends [AsciiCapital, '' | `${string}${SmallOrDigit}`] ?
      CutAtCapitals<Rest, Glue, Done extends '' ? C : `${Done}${Glue}${C}`>
    : false
  : Lowercase<Done>;

/** The result for a name in camel case, which needs no scan, or else `false`. */
type RewordedFromCamel<S extends string, Glue extends string> =
  Glue extends '' | KeepingCase ? false
  : S extends NeedsFullScan ? false
  : CutAtCapitals<S, Glue>;

type EachReworded<S, Glue extends string, Name extends string, In> =
  string extends S ? string
  : S extends string ?
    RewordedFromCamel<S, Glue> extends string ?
      RewordedFromCamel<S, Glue>
    : WithinLimit<
        IsFarTooLong<S> extends true ? [S] : RewordLoop<RewordLoop<[S, 'separator', '', ''], Glue>, Glue>,
        Name,
        'characters',
        In,
        string
      >
  : S;

/** The words of a string in lower case, with `Glue` between them. With no glue, capitals mark the joints. */
export type Reworded<S, Glue extends string, Name extends string, In> = EachReworded<
  Text<S, Name>,
  Glue,
  Name,
  In
>;

/**
 * Snake case takes the short path. Only a literal with no capitals comes back as it was from upper and then lower case.
 */
export type CamelCased<S, In, Name extends string = 'text.CamelCase'> =
  S extends NeedsFullScan ? Reworded<S, '', Name, In>
  : S extends Lowercase<Uppercase<S & string>> ? CamelFromSnake<S & string>
  : Reworded<S, '', Name, In>;

type WordsOfSnake<S, Done extends string[] = []> =
  S extends `${infer Word}_${infer Rest}` ? WordsOfSnake<Rest, Word extends '' ? Done : [...Done, Word]>
  : S extends '' ? Done
  : [...Done, `${S & string}`];

type WordsOfSpaced<Spaced, In> = Spaced extends '' ? [] : Separated<Spaced, KeepingCase, 'text.Words', In>;

export type ScannedWords<S, In> = WordsOfSpaced<Reworded<S, KeepingCase, 'text.Words', In>, In>;

/** It has the short path of {@link CamelCased}. */
export type WordsIn<S, In> =
  S extends NeedsFullScan ? ScannedWords<S, In>
  : S extends Lowercase<Uppercase<S & string>> ? WordsOfSnake<S>
  : ScannedWords<S, In>;

export function wordsOf(text: string): string[] {
  const characters = [...text];
  const kinds = characters.map(kindOf);
  const spaced = characters.map((character, i) => {
    if (kinds[i] === 'separator') return ' ';
    return startsWord(kinds[i - 1], kinds[i], kinds[i + 1]) ? ` ${character}` : character;
  });
  return spaced.join('').split(' ').filter(Boolean);
}

export function reworded(text: string, glue: string): string {
  const words = wordsOf(text).map((word) => word.toLowerCase());
  return words.map((word, i) => (i > 0 && glue === '' ? capitalized(word) : word)).join(glue);
}
