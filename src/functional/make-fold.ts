// Boost.HOF's folds, which run over the arguments of a call.
import type { Identical } from '../kernel/equality/identical.js';
import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { ReadShape } from '../kernel/sequence/read.js';
import type { Flipped, Open } from '../kernel/tuple/shape.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { callWith } from '../lambda/apply.js';
import type { Expression } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { folded, type FoldedShape } from '../lambda/loop.js';
import type { Alongside } from '../lambda/scope.js';
import { adapter } from './adapter.js';

/** The state of a fold that starts from one of its arguments. */
export interface Stateless {
  '~stateless': true;
}

const nothingToFold = 'there is no state and no argument';

type FoldedFromFirst<T, Op, Name extends string> =
  T extends [infer First, ...infer Rest] ? FoldedShape<Rest, First, Op>
  : T extends Open ?
    T['head'] extends [infer First, ...infer Rest] ?
      FoldedShape<Open<Rest, T['rest'], T['tail']>, First, Op>
    : FoldedShape<T, T['rest'], Op> | FoldedFromFirst<T['tail'], Op, Name>
  : FailureOf<Name, typeof nothingToFold>;

export type FoldedArguments<T, State, Op, Name extends string> =
  Attempt<
    Identical<State, Stateless> extends true ? FoldedFromFirst<T, Op, Name> : FoldedShape<T, State, Op>,
    State
  > extends infer Done ?
    Outcome<Done>
  : never;

type PlainFoldStep<State, X> = (state: State, argument: X) => State;

/** `state` is `[]` or `[state]`, so that an `undefined` state differs from none. */
function folding(name: string, f: unknown, state: Tuple, inOrder: (args: Tuple) => Tuple): never {
  return adapter(name, f, ({ args, outer }) => {
    const all = [...state, ...inOrder(args)];
    if (all.length === 0) refuse(name, nothingToFold);
    return folded(all.slice(1), all[0], (soFar, next) => callWith(name, f, [soFar, next], outer));
  });
}

/**
 * The lambda that folds its arguments with `F`, from the front. Without `State` it starts from the first one, and
 * fails if there is none.
 * @example
 * Apply<MakeFold<lazy.Minus>, 10, 1, 2> // 7
 * makeFold(lazy.pushBack, [])(1, 2) // [1, 2]
 */
export interface MakeFold<F extends Lambda, State = Stateless> extends Expression {
  '~holds': [F, State];
  result: FoldedArguments<ReadShape<this['args'], 'MakeFold'>, State, Alongside<F, this>, 'MakeFold'>;
}

export function makeFold<F extends Lambda>(f: F): MakeFold<F>;
export function makeFold<F extends Lambda, State extends Value>(f: F, state: State): MakeFold<F, State>;
export function makeFold<State = Untyped, X = State>(
  f: PlainFoldStep<State, X>,
): (first: State, ...others: X[]) => State;
export function makeFold<State, X = State>(f: PlainFoldStep<State, X>, state: State): (...args: X[]) => State;
export function makeFold(f: unknown, ...state: Tuple): unknown {
  return folding('MakeFold', f, state, (args) => args);
}

/**
 * The lambda that folds its arguments with `F`, from the back. `F` gets the state first. Without `State` it starts
 * from the last argument, and fails if there is none.
 * @example
 * Apply<MakeReverseFold<lazy.Minus>, 1, 2, 10> // 7
 * makeReverseFold(lazy.pushBack, [])(1, 2) // [2, 1]
 */
export interface MakeReverseFold<F extends Lambda, State = Stateless> extends Expression {
  '~holds': [F, State];
  result: FoldedArguments<
    Flipped<ReadShape<this['args'], 'MakeReverseFold'>>,
    State,
    Alongside<F, this>,
    'MakeReverseFold'
  >;
}

export function makeReverseFold<F extends Lambda>(f: F): MakeReverseFold<F>;
export function makeReverseFold<F extends Lambda, State extends Value>(
  f: F,
  state: State,
): MakeReverseFold<F, State>;
export function makeReverseFold<State = Untyped, X = State>(
  f: PlainFoldStep<State, X>,
): (...args: [...others: X[], last: State]) => State;
export function makeReverseFold<State, X = State>(
  f: PlainFoldStep<State, X>,
  state: State,
): (...args: X[]) => State;
export function makeReverseFold(f: unknown, ...state: Tuple): unknown {
  return folding('MakeReverseFold', f, state, (args) => Array.from(args).reverse());
}
