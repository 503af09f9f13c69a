// Pattern matching on types. It has no function, as a pattern such as `string` is no value.
import type { FailureOf, UnlessAnyFails } from '../kernel/failure/failure.js';
import type { Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Read } from '../kernel/sequence/read.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Args1, ArgsUpTo5, LeftOut } from '../lambda/call.js';
import type { Lambda } from '../lambda/fn.js';
import type { Guarded } from '../lambda/fn-of.js';
import type { Form } from '../lambda/form.js';
import type { _1, _2 } from '../lambda/placeholder.js';
import type { Inside } from '../lambda/scope.js';
import type { Captured, Captures, Matched } from './pattern.js';

type CapturedArgument<All, N extends number, Found = Extract<All, Captured<`arg${N}`>>> =
  [Found] extends [never] ? LeftOut : Extract<Found, Captured>['value'];

type HandlerArguments<X, All> =
  [All] extends [never] ? Args1<X>
  : ArgsUpTo5<
      CapturedArgument<All, 1>,
      CapturedArgument<All, 2>,
      CapturedArgument<All, 3>,
      CapturedArgument<All, 4>,
      CapturedArgument<All, 5>
    >;

type HandlerResult<X, Pattern, Handler, Scope> =
  Handler extends Lambda ? (Guarded<Handler> & HandlerArguments<X, Captures<X, Pattern>> & Scope)['result']
  : Handler;

type FirstMatch<X, Cases, Scope> =
  Cases extends [infer Case, ...infer Later] ?
    [Case] extends [readonly [infer Pattern, infer Handler]] ?
      [X] extends [Matched<Pattern>] ?
        HandlerResult<X, Pattern, Handler, Scope>
      : FirstMatch<X, Later, Scope>
    : Mismatch<'Match', 'a [pattern, handler] pair', Case>
  : Cases extends Tuple ? FailureOf<'Match', 'no pattern matches'>
  : Cases;

type EachMatch<X, Cases, Scope> = X extends unknown ? [FirstMatch<X, Cases, Scope>] : never;

export type MatchIn<X, Cases, Scope> =
  Attempt<UnlessAnyFails<EachMatch<X, Read<Cases, 'Match'>, Scope>>, X> extends infer Done ? Outcome<Done>
  : never;

/**
 * The handler of the first `[pattern, handler]` whose pattern `X` extends, for each member of a union. In a pattern
 * `_` matches anything, and `_1` to `_5` capture what they match, down to ten levels, in generic types and functions too. A handler that is a lambda is
 * applied to the captures, or to `X` if there are none. Fails if no pattern matches.
 * @example
 * Match<{ sum: [1, 2] }, [[{ sum: [_1, _2] }, lazy.Plus], [_, 0]]> // 3
 */
export type Match<X, Cases> = MatchIn<X, Cases, unknown>;

export interface LazyMatch<in out X = _1, in out Cases = _2> extends Form<[X, Cases]> {
  result: MatchIn<this['operand1'], this['operand2'], Inside<this>>;
}
