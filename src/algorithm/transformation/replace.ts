import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import type { World } from '../../kernel/operation/world.js';
import { read, type ElementOf, type Read, type Sequence } from '../../kernel/sequence/read.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Call1 } from '../../lambda/call.js';
import { callback, type Called, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Fn, Lambda } from '../../lambda/fn.js';
import type { Rejected } from '../../lambda/guard.js';
import { matches, type Matches } from '../machinery/match.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';
import { mapped, type Mapped } from './transform.js';

type Substitute<Answer, X, Pred, New> =
  Answer extends true ? New
  : Answer extends false ? Rejected<X, Pred>
  : Answer;

interface Substitution<Pred, New, Name extends string> extends Fn {
  result: Substitute<Verdict<Call1<Pred, this['arg1']>, Name>, this['arg1'], Pred, New>;
}

type AttemptReplace<S, Pred, New, Out, Name extends string, Old = never> = Attempt<
  IntoInserter<Mapped<Read<S, Name>, Substitution<Pred, New, Name>>, Out, Name>,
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
  return intoInserter(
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
  AttemptReplace<S, Matches<Old, In>, New, Out, 'Replace', Old> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S | [New]>, Out>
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
  AttemptReplace<S, Giving<Pred, boolean>, New, Out, 'ReplaceIf'> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S | [New]>, Out>
  : never;

export function replaceIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  New extends Value,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, replacement: New, output?: Out): ReplaceIf<S, Called<Pred>, New, Out> {
  return replaced('ReplaceIf', sequence, predicate, replacement, output);
}
