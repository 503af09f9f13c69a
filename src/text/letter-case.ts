import type { Attempt, Outcome } from '../kernel/outcome.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import type { Peeled } from './character.js';
import { string, type Text } from './operand.js';

type Case = 'upper' | 'lower';

type InCase<S, To extends Case> =
  string extends S ? string
  : S extends string ?
    To extends 'upper' ?
      Uppercase<S>
    : Lowercase<S>
  : S;

/** The built-in `Capitalize` takes a whole code point on TypeScript 7 only. */
export type WithInitial<S, To extends Case> =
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
  return computed(string('text.Upper', text).toUpperCase());
}

export interface LazyUpper<in out S = _1> extends Form<[S], [string]> {
  result: Upper<this['operand1']>;
  rebuilt: LazyUpper<this['arg1']>;
}

export const lazyUpper: Builder<LazyUpper> = /* @__PURE__ */ lazily(upper, _1);

/**
 * The string in lower case.
 * @example
 * text.Lower<'ÉTÉ'> // 'été'
 * text.lower('ÉTÉ') // 'été'
 */
export type Lower<S> =
  Attempt<InCase<Text<S, 'text.Lower'>, 'lower'>, S> extends infer Done ? Outcome<Done, string> : never;

export function lower<S extends string>(text: S): Lower<S> {
  return computed(string('text.Lower', text).toLowerCase());
}

export interface LazyLower<in out S = _1> extends Form<[S], [string]> {
  result: Lower<this['operand1']>;
  rebuilt: LazyLower<this['arg1']>;
}

export const lazyLower: Builder<LazyLower> = /* @__PURE__ */ lazily(lower, _1);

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
  return computed(capitalized(string('text.Capitalize', text)));
}

export interface LazyCapitalize<in out S = _1> extends Form<[S], [string]> {
  result: Capitalize<this['operand1']>;
  rebuilt: LazyCapitalize<this['arg1']>;
}

export const lazyCapitalize: Builder<LazyCapitalize> = /* @__PURE__ */ lazily(capitalize, _1);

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
  return computed(string('text.Uncapitalize', text).replace(/^./u, (initial) => initial.toLowerCase()));
}

export interface LazyUncapitalize<in out S = _1> extends Form<[S], [string]> {
  result: Uncapitalize<this['operand1']>;
  rebuilt: LazyUncapitalize<this['arg1']>;
}

export const lazyUncapitalize: Builder<LazyUncapitalize> = /* @__PURE__ */ lazily(uncapitalize, _1);
