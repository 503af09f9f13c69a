import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { asString, type Needle, type Text } from './machinery/operand.js';

type TextMatches<S, Part, Before extends string, After extends string> =
  S extends string ?
    Part extends string ?
      Part extends '' ? true
      : string extends S | Part ? boolean
      : S extends `${Before}${Part}${After}` ? true
      : false
    : Part
  : S;

type AttemptTextSearch<S, Part, Before extends string, After extends string, Name extends string> = Attempt<
  TextMatches<Text<S, Name>, Needle<Part, Name>, Before, After>,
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
  AttemptTextSearch<S, Part, '', string, 'text.StartsWith'> extends infer Done ? Outcome<Done, boolean>
  : never;

export function startsWith<S extends string, Part extends string>(text: S, part: Part): StartsWith<S, Part> {
  return computed(asString('text.StartsWith', text).startsWith(asString('text.StartsWith', part)));
}

/**
 * Whether a string ends with another.
 * @example
 * text.EndsWith<'a.ts', '.ts'> // true
 * text.endsWith('a.js', '.ts') // false
 */
export type EndsWith<S, Part> =
  AttemptTextSearch<S, Part, string, '', 'text.EndsWith'> extends infer Done ? Outcome<Done, boolean> : never;

export function endsWith<S extends string, Part extends string>(text: S, part: Part): EndsWith<S, Part> {
  return computed(asString('text.EndsWith', text).endsWith(asString('text.EndsWith', part)));
}

/**
 * Whether a string occurs in another.
 * @example
 * text.Includes<'typefold', 'pef'> // true
 * text.includes('typefold', 'x') // false
 */
export type Includes<S, Part> =
  AttemptTextSearch<S, Part, string, string, 'text.Includes'> extends infer Done ? Outcome<Done, boolean>
  : never;

export function includes<S extends string, Part extends string>(text: S, part: Part): Includes<S, Part> {
  return computed(asString('text.Includes', text).includes(asString('text.Includes', part)));
}
