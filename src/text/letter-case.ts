import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { Peeled } from './machinery/character.js';
import { asString, type Text } from './machinery/operand.js';

type LetterCase = 'upper' | 'lower';

type InCase<S, To extends LetterCase> =
  string extends S ? string
  : S extends string ?
    To extends 'upper' ?
      Uppercase<S>
    : Lowercase<S>
  : S;

/** The built-in `Capitalize` takes a whole code point on TypeScript 7 only. */
export type WithInitial<S, To extends LetterCase> =
  string extends S ? string
  : S extends string ?
    Peeled<S> extends [infer Initial extends string, infer Rest extends string] ?
      `${InCase<Initial, To>}${Rest}`
    : ''
  : S;

export function capitalized(text: string): string {
  return text.replace(/^./u, (initial) => initial.toUpperCase());
}

/**
 * The string in upper case.
 * @example
 * text.Upper<'straße'> // 'STRASSE'
 * text.upper('straße') // 'STRASSE'
 */
export type Upper<S> =
  Attempt<InCase<Text<S, 'text.Upper'>, 'upper'>, S> extends infer Done ? Outcome<Done, string> : never;

export function upper<S extends string>(text: S): Upper<S> {
  return computed(asString('text.Upper', text).toUpperCase());
}

/**
 * The string in lower case.
 * @example
 * text.Lower<'ÉTÉ'> // 'été'
 * text.lower('ÉTÉ') // 'été'
 */
export type Lower<S> =
  Attempt<InCase<Text<S, 'text.Lower'>, 'lower'>, S> extends infer Done ? Outcome<Done, string> : never;

export function lower<S extends string>(text: S): Lower<S> {
  return computed(asString('text.Lower', text).toLowerCase());
}

/**
 * The string with its first character in upper case.
 * @example
 * text.Capitalize<'élan'> // 'Élan'
 * text.capitalize('élan') // 'Élan'
 */
export type Capitalize<S> =
  Attempt<WithInitial<Text<S, 'text.Capitalize'>, 'upper'>, S> extends infer Done ? Outcome<Done, string>
  : never;

export function capitalize<S extends string>(text: S): Capitalize<S> {
  return computed(capitalized(asString('text.Capitalize', text)));
}

/**
 * The string with its first character in lower case.
 * @example
 * text.Uncapitalize<'UserId'> // 'userId'
 * text.uncapitalize('UserId') // 'userId'
 */
export type Uncapitalize<S> =
  Attempt<WithInitial<Text<S, 'text.Uncapitalize'>, 'lower'>, S> extends infer Done ? Outcome<Done, string>
  : never;

export function uncapitalize<S extends string>(text: S): Uncapitalize<S> {
  return computed(asString('text.Uncapitalize', text).replace(/^./u, (initial) => initial.toLowerCase()));
}
