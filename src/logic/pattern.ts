// What a pattern of `Match` accepts, and what it captures.

import type { ElementOf } from '../kernel/sequence/read.js';
import type { After } from '../kernel/tuple/blank.js';
import type { Successor } from '../kernel/tuple/cursor.js';
import type { Positions } from '../kernel/tuple/join.js';
import type { Open, Shape } from '../kernel/tuple/shape.js';
import type { Primitive, Tuple, Untyped } from '../kernel/type/basic.js';
import type { PlainObject } from '../kernel/type/object.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Lambda } from '../lambda/fn.js';
import type { Placeholder } from '../lambda/placeholder.js';
import type { ArgumentsAs, WithArguments } from './generic-pattern.js';

/**
 * In a pattern of {@link Match}, a placeholder that captures only what extends `Constraint`.
 * @example
 * Match<[1], [[[Capture<_1, string>], 'text'], [[_1], 'other']]> // 'other'
 */
export interface Capture<Name extends Placeholder, Constraint> {
  '~capture': Name;
  '~constraint': Constraint;
}

type AnyCapture = Capture<Placeholder, unknown>;

type AnyHasPlaceholder<X, Key, Levels> = Key extends keyof X ? HasPlaceholder<X[Key], Levels> : never;

/**
 * Includes `true` if there is a placeholder in the first five levels of `X`, and is `never` otherwise. It does not
 * search DOM objects, which it knows by `addEventListener`.
 */
type HasPlaceholder<X, Levels = '.....'> =
  unknown extends X ? never
  : X extends Placeholder | AnyCapture ? true
  : X extends Primitive | Lambda | { addEventListener: unknown } ? never
  : Levels extends `.${infer Lower}` ?
    X extends Tuple ? AnyHasPlaceholder<X, Positions<X> | number, Lower>
    : ArgumentsAs<X, X> extends undefined ? AnyHasPlaceholder<X, keyof X, Lower>
    : HasPlaceholder<ArgumentsAs<X, X>, Levels>
  : never;

type MatchedMembers<Pattern, Anything> = { readonly [Key in keyof Pattern]: Matched<Pattern[Key], Anything> };

/**
 * A placeholder in a generic type becomes `any`. It may stand for a parameter, where `unknown` would match least.
 */
type MatchedGeneric<Pattern, Given> =
  Given extends Tuple ?
    WithArguments<Pattern, Matched<Given[0], Untyped>, Matched<Given[1], Untyped>, Matched<Given[2], Untyped>>
  : MatchedMembers<Pattern, Untyped>;

/** The type of all that a pattern matches. */
export type Matched<Pattern, Anything = unknown> =
  Pattern extends Placeholder ? Anything
  : Pattern extends AnyCapture ? Pattern['~constraint']
  : Pattern extends Tuple | PlainObject ? MatchedMembers<Pattern, Anything>
  : true extends HasPlaceholder<Pattern> ? MatchedGeneric<Pattern, ArgumentsAs<Pattern, Pattern>>
  : Pattern;

export interface Captured<Slot = string, X = unknown> {
  slot: Slot;
  value: X;
}

/**
 * A union with a {@link Captured} for each placeholder of `Pattern`: `[1]` against `[_1]` gives
 * `Captured<'arg1', 1>`. The depth is limited for the sake of recursive patterns.
 */
export type Captures<X, Pattern, Depth extends string = ''> =
  Depth extends '10' ? never
  : IsAny<Pattern> extends true ? never
  : Pattern extends { '~unnamed': true } ? never
  : Pattern extends Placeholder ? Captured<Pattern['~slot'], X>
  : Pattern extends AnyCapture ? Captures<X, Pattern['~capture'], Depth>
  : Pattern extends Tuple ? CapturesInElements<Extract<X, Tuple>, Pattern, Successor<Depth>>
  : Pattern extends PlainObject ? CapturesInMembers<X, Pattern, keyof Pattern, Successor<Depth>>
  : true extends HasPlaceholder<Pattern> ? CapturesInGeneric<X, Pattern, Successor<Depth>>
  : never;

type CapturesInGeneric<X, Pattern, Depth extends string, Given = ArgumentsAs<Pattern, Pattern>> =
  Given extends Tuple ? CapturesInMembers<ArgumentsAs<X, Pattern>, Given, Positions<Given>, Depth>
  : CapturesInMembers<X, Pattern, keyof Pattern, Depth>;

type CapturesInMembers<X, Pattern, Key extends keyof Pattern, Depth extends string> =
  Key extends keyof X ? Captures<X[Key], Pattern[Key], Depth>
  : Key extends unknown ? Captures<string extends Key ? X[keyof X] : undefined, Pattern[Key], Depth>
  : never;

type CapturesInElements<X extends Tuple, Pattern extends Tuple, Depth extends string> =
  Pattern extends readonly [...infer Init, infer Last] ?
    number extends Pattern['length'] ?
      X extends readonly [...infer Before, infer End] ?
        Captures<End, Last, Depth> | CapturesInElements<Before, Init, Depth>
      : never
    : CapturesInMembers<X, Pattern, Positions<Pattern>, Depth>
  : CapturesInMembers<X, Pattern, Positions<Pattern>, Depth> | CapturesInRest<X, Pattern, Depth>;

type CapturesInRest<X, Pattern, Depth extends string> =
  Shape<Pattern> extends infer Form extends Open ?
    Captures<ElementOf<After<X, Form['head']['length']>>, Form['rest'], Depth>
  : never;
