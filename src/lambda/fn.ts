import { evaluator } from '../kernel/failure/lambda-mark.js';
import { computed } from '../kernel/operation/world.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';

/**
 * Whatever can be applied: an {@link Fn}, a placeholder or a lazy form.
 *
 * @public
 */
export interface Lambda {
  // A mark alone, so that checking a constraint never evaluates a result.
  readonly [evaluator]: unknown;
}

type AllArguments<Call extends Indexed> =
  Call['~args'] extends infer Args extends unknown[] ? Args : unknown[];

/**
 * Reads `arg3` from the slot `'~arg3'`, and so on. A call is an intersection of a lambda and its arguments (see
 * call.ts), and the compiler merges each member that both declare, read or not. Under different names, the rarely
 * used arguments cost nothing until they are read.
 */
type RareArgument<Call extends Indexed, Key extends string> = Call[Key];

/**
 * Extend it to write a metafunction, whose `result` is computed from the arguments that it finds on `this`.
 * @example
 * interface Twice extends Fn { result: [this['arg1'], this['arg1']] }
 * Apply<Twice, 'a'> // ['a', 'a']
 */
export interface Fn extends Lambda {
  arg1: unknown;
  arg2: unknown;
  arg3: RareArgument<this, '~arg3'>;
  arg4: RareArgument<this, '~arg4'>;
  arg5: RareArgument<this, '~arg5'>;
  /** All the arguments, however many. */
  args: AllArguments<this>;
  result: unknown;
}

/** One call of a lambda at run time. `outer` is the call of the lazy form that the lambda is a parameter of. */
export interface Frame {
  readonly args: Tuple;
  readonly outer: Frame | undefined;
}

export type Evaluator = (frame: Frame) => unknown;

export type Callback = (...args: unknown[]) => unknown;

/** Marks `f` as a lambda. Called, it stays what it was; as an operand, it is evaluated by `evaluate`. */
export function standingFor(f: Callback, evaluate: Evaluator): never {
  return computed(Object.assign(f, { [evaluator]: evaluate }));
}

/** Makes a lambda value: an ordinary function that can also take part in an expression. */
export function lambda(evaluate: Evaluator): never {
  return standingFor((...args) => evaluate({ args, outer: undefined }), evaluate);
}

export function isLambda(value: unknown): value is Callback & { readonly [evaluator]: Evaluator } {
  // The engine optimises a read, but not an `in` test.
  return typeof value === 'function' && (value as Partial<Lambda>)[evaluator] !== undefined;
}

/** What an operand stands for in a call: a lambda is applied, and anything else is itself. */
export function evaluate(operand: unknown, frame: Frame): unknown {
  return isLambda(operand) ? operand[evaluator](frame) : operand;
}
