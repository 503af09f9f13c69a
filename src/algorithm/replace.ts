import { verdict, type Verdict } from '../kernel/condition.js';
import type { ArrayOf, Attempt, Known } from '../kernel/outcome.js';
import { read, type ElementOf, type Elements, type Sequence } from '../kernel/read.js';
import type { Value, World } from '../kernel/value.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type Called, type Giving, type Predicate } from '../lambda/callback.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import type { Rejected } from '../lambda/guard.js';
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
