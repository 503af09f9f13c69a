import { verdict, type Verdict } from '../kernel/condition.js';
import type { ArrayOf, Attempt, Known } from '../kernel/outcome.js';
import { read, type ElementOf, type Elements, type Sequence } from '../kernel/read.js';
import type { Tuple, Value, World } from '../kernel/value.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type AsLambda, type Called, type Giving, type Predicate } from '../lambda/callback.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import type { Rejected } from '../lambda/guard.js';
import { passed2, type Parameter, type Passed } from '../lambda/parameter.js';
import { _1, _2, _3 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import { poured, type Output, type Poured, type PouredBound } from './inserter.js';
import { matches, type Matches } from './match.js';
import { mapped, type Mapped } from './transform.js';

type Substitute<Answer, X, Pred, New> =
  Answer extends true ? New
  : Answer extends false ? Rejected<X, Pred>
  : Answer;

interface Substitution<Pred, New, Name extends string> extends Fn {
  result: Substitute<Verdict<Call1<Pred, this['arg1']>, Name>, this['arg1'], Pred, New>;
}

type Replaced<S, Pred, New, Out, Name extends string, Old = never> = Attempt<
  Poured<Mapped<Elements<S, Name>, Substitution<Pred, New, Name>>, Out, Name>,
  S,
  Old,
  New,
  Out
>;

function replaced(
  name: string,
  sequence: unknown,
  predicate: unknown,
  replacement: unknown,
  output: unknown,
): never {
  const all = read(name, sequence);
  const holds = callback(name, predicate);
  return poured(
    name,
    mapped(all, (element) => (verdict(name, holds(element)) ? replacement : element)),
    output,
  );
}

/**
 * The sequence with `New` in place of every `Old`.
 * @example
 * Replace<[1, 2, 1], 1, 'x'> // ['x', 2, 'x']
 * replace([1, 2, 1], 1, 'x') // ['x', 2, 'x']
 */
export type Replace<S, Old, New, Out = undefined, In extends World = 'types'> =
  Replaced<S, Matches<Old, In>, New, Out, 'Replace', Old> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S | [New]>, Out>
  : never;

export function replace<
  S extends Sequence,
  Old extends Value,
  New extends Value,
  Out extends Output = undefined,
>(sequence: S, old: Old, replacement: New, output?: Out): Replace<S, Old, New, Out, 'values'> {
  return replaced('Replace', sequence, matches(old), replacement, output);
}

export interface LazyReplace<
  in out S = _1,
  in out Old = _2,
  in out New = _3,
  in out Out = undefined,
> extends Form<[S, Old, New, Out], [Tuple, unknown, unknown, Output]> {
  result: Replace<this['operand1'], this['operand2'], this['operand3'], this['operand4'], WorldOf<this>>;
  rebuilt: LazyReplace<this['arg1'], this['arg2'], this['arg3'], this['arg4']>;
}

export const lazyReplace: Builder<LazyReplace> = /* @__PURE__ */ lazily(replace, _1, _2, _3, undefined);

/**
 * The sequence with `New` in place of every element for which `Pred` holds.
 * @example
 * ReplaceIf<[1, -2], lazy.Less<_1, 0>, 0> // [1, 0]
 * replaceIf([1, -2], lazy.less(_1, 0), 0) // [1, 0]
 */
export type ReplaceIf<S, Pred extends Lambda, New, Out = undefined> =
  Replaced<S, Giving<Pred, boolean>, New, Out, 'ReplaceIf'> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S | [New]>, Out>
  : never;

export function replaceIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  New extends Value,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, replacement: New, output?: Out): ReplaceIf<S, Called<Pred>, New, Out> {
  return replaced('ReplaceIf', sequence, predicate, replacement, output);
}

export interface LazyReplaceIf<
  in out S = _1,
  in out Pred = Passed<'arg2'>,
  in out New = _3,
  in out Out = undefined,
> extends Form<[S, Pred, New, Out], [Tuple, unknown, unknown, Output]> {
  result: ReplaceIf<this['operand1'], Parameter<Pred, this>, this['operand3'], this['operand4']>;
  rebuilt: LazyReplaceIf<this['arg1'], AsLambda<this['arg2']>, this['arg3'], this['arg4']>;
}

export const lazyReplaceIf: Builder<LazyReplaceIf> = /* @__PURE__ */ lazily(
  replaceIf,
  _1,
  passed2,
  _3,
  undefined,
);
