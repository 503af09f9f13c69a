// Pattern matching on types. It has no function, as a pattern such as `string` is no value.
import type { After } from '../kernel/blank.js';
import type { Successor } from '../kernel/cursor.js';
import type { PlainObject } from '../kernel/equality.js';
import type { Fail, UnlessAnyFails } from '../kernel/failure.js';
import type { Positions } from '../kernel/join.js';
import type { Mismatch } from '../kernel/mismatch.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import type { ElementOf, Elements } from '../kernel/read.js';
import type { Open, Shape } from '../kernel/shape.js';
import type { IsAny, Tuple } from '../kernel/value.js';
import type { Args1, ArgsUpTo5, LeftOut } from '../lambda/call.js';
import type { Lambda } from '../lambda/fn.js';
import type { Form } from '../lambda/form.js';
import type { _1, _2, Placeholder } from '../lambda/placeholder.js';
import type { Inside } from '../lambda/scope.js';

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

/** The type of all that a pattern matches. */
type Matched<Pattern> =
  Pattern extends Placeholder ? unknown
  : Pattern extends AnyCapture ? Pattern['~constraint']
  : Pattern extends Tuple | PlainObject ? { readonly [Key in keyof Pattern]: Matched<Pattern[Key]> }
  : Pattern;

interface Captured<Slot = string, X = unknown> {
  slot: Slot;
  value: X;
}

/** The depth is limited for the sake of recursive patterns. */
type Captures<X, Pattern, Depth extends string = ''> =
  Depth extends '10' ? never
  : IsAny<Pattern> extends true ? never
  : Pattern extends { '~unnamed': true } ? never
  : Pattern extends Placeholder ? Captured<Pattern['~slot'], X>
  : Pattern extends AnyCapture ? Captures<X, Pattern['~capture'], Depth>
  : Pattern extends Tuple ? InElements<Extract<X, Tuple>, Pattern, Successor<Depth>>
  : Pattern extends PlainObject ? InMembers<X, Pattern, keyof Pattern, Successor<Depth>>
  : never;

type InMembers<X, Pattern, Key extends keyof Pattern, Depth extends string> =
  Key extends keyof X ? Captures<X[Key], Pattern[Key], Depth>
  : Key extends unknown ? Captures<string extends Key ? X[keyof X] : undefined, Pattern[Key], Depth>
  : never;

type InElements<X extends Tuple, Pattern extends Tuple, Depth extends string> =
  Pattern extends readonly [...infer Init, infer Last] ?
    number extends Pattern['length'] ?
      X extends readonly [...infer Before, infer End] ?
        Captures<End, Last, Depth> | InElements<Before, Init, Depth>
      : never
    : InMembers<X, Pattern, Positions<Pattern>, Depth>
  : InMembers<X, Pattern, Positions<Pattern>, Depth> | InRest<X, Pattern, Depth>;

type InRest<X, Pattern, Depth extends string> =
  Shape<Pattern> extends infer Form extends Open ?
    Captures<ElementOf<After<X, Form['head']['length']>>, Form['rest'], Depth>
  : never;

type Argument<All, N extends number, Found = Extract<All, Captured<`arg${N}`>>> =
  [Found] extends [never] ? LeftOut : Extract<Found, Captured>['value'];

type Slots<X, All> =
  [All] extends [never] ? Args1<X>
  : ArgsUpTo5<Argument<All, 1>, Argument<All, 2>, Argument<All, 3>, Argument<All, 4>, Argument<All, 5>>;

type Handled<X, Pattern, Handler, Scope> =
  Handler extends Lambda ? (Handler & Slots<X, Captures<X, Pattern>> & Scope)['result'] : Handler;

type FirstMatch<X, Cases, Scope> =
  Cases extends [infer Case, ...infer Later] ?
    [Case] extends [readonly [infer Pattern, infer Handler]] ?
      [X] extends [Matched<Pattern>] ?
        Handled<X, Pattern, Handler, Scope>
      : FirstMatch<X, Later, Scope>
    : Mismatch<'Match', 'a [pattern, handler] pair', Case>
  : Cases extends Tuple ? Fail<'Match', 'no pattern matches'>
  : Cases;

type EachMatch<X, Cases, Scope> = X extends unknown ? [FirstMatch<X, Cases, Scope>] : never;

type Matching<X, Cases, Scope> = Attempt<UnlessAnyFails<EachMatch<X, Elements<Cases, 'Match'>, Scope>>, X>;

/**
 * The handler of the first `[pattern, handler]` whose pattern `X` extends, for each member of a union. In a pattern
 * `_` matches anything, and `_1` to `_5` capture what they match, down to ten levels. A handler that is a lambda is
 * applied to the captures, or to `X` if there are none. Fails if no pattern matches.
 * @example
 * Match<{ sum: [1, 2] }, [[{ sum: [_1, _2] }, lazy.Plus], [_, 0]]> // 3
 */
export type Match<X, Cases> = Matching<X, Cases, unknown> extends infer Done ? Outcome<Done> : never;

export interface LazyMatch<in out X = _1, in out Cases = _2> extends Form<[X, Cases]> {
  result: Outcome<Matching<this['operand1'], this['operand2'], Inside<this>>>;
}
