import type { Attempt, Outcome } from '../kernel/outcome.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import { string, type Needle, type Text } from './operand.js';

type Found<S, Part, Before extends string, After extends string> =
  S extends string ?
    Part extends string ?
      Part extends '' ? true
      : string extends S | Part ? boolean
      : S extends `${Before}${Part}${After}` ? true
      : false
    : Part
  : S;

type Search<S, Part, Before extends string, After extends string, Name extends string> = Attempt<
  Found<Text<S, Name>, Needle<Part, Name>, Before, After>,
  S,
  Part
>;

/**
 * Whether a string starts with another.
 * @example
 * text.StartsWith<':id', ':'> // true
 * text.startsWith('id', ':') // false
 */
export type StartsWith<S, Part> =
  Search<S, Part, '', string, 'text.StartsWith'> extends infer Done ? Outcome<Done, boolean> : never;

export function startsWith<S extends string, Part extends string>(text: S, part: Part): StartsWith<S, Part> {
  return computed(string('text.StartsWith', text).startsWith(string('text.StartsWith', part)));
}

export interface LazyStartsWith<in out S = _1, in out Part = _2> extends Form<[S, Part], [string, string]> {
  result: StartsWith<this['operand1'], this['operand2']>;
  rebuilt: LazyStartsWith<this['arg1'], this['arg2']>;
}

export const lazyStartsWith: Builder<LazyStartsWith> = /* @__PURE__ */ lazily(startsWith, _1, _2);

/**
 * Whether a string ends with another.
 * @example
 * text.EndsWith<'a.ts', '.ts'> // true
 * text.endsWith('a.js', '.ts') // false
 */
export type EndsWith<S, Part> =
  Search<S, Part, string, '', 'text.EndsWith'> extends infer Done ? Outcome<Done, boolean> : never;

export function endsWith<S extends string, Part extends string>(text: S, part: Part): EndsWith<S, Part> {
  return computed(string('text.EndsWith', text).endsWith(string('text.EndsWith', part)));
}

export interface LazyEndsWith<in out S = _1, in out Part = _2> extends Form<[S, Part], [string, string]> {
  result: EndsWith<this['operand1'], this['operand2']>;
  rebuilt: LazyEndsWith<this['arg1'], this['arg2']>;
}

export const lazyEndsWith: Builder<LazyEndsWith> = /* @__PURE__ */ lazily(endsWith, _1, _2);

/**
 * Whether a string occurs in another.
 * @example
 * text.Includes<'typefold', 'pef'> // true
 * text.includes('typefold', 'x') // false
 */
export type Includes<S, Part> =
  Search<S, Part, string, string, 'text.Includes'> extends infer Done ? Outcome<Done, boolean> : never;

export function includes<S extends string, Part extends string>(text: S, part: Part): Includes<S, Part> {
  return computed(string('text.Includes', text).includes(string('text.Includes', part)));
}

export interface LazyIncludes<in out S = _1, in out Part = _2> extends Form<[S, Part], [string, string]> {
  result: Includes<this['operand1'], this['operand2']>;
  rebuilt: LazyIncludes<this['arg1'], this['arg2']>;
}

export const lazyIncludes: Builder<LazyIncludes> = /* @__PURE__ */ lazily(includes, _1, _2);
