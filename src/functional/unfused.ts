import { refuse, type Checked, type FailureOf } from '../kernel/failure/failure.js';
import { mismatch } from '../kernel/failure/mismatch.js';
import type { Refusing } from '../kernel/operation/strict.js';
import type { Read, Sequence } from '../kernel/sequence/read.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { callWith } from '../lambda/apply.js';
import type { Call1 } from '../lambda/call.js';
import type { Called } from '../lambda/callback.js';
import type { ArgumentsToFit, Misfit, Typed } from '../lambda/fit.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import type { Alongside } from '../lambda/scope.js';
import { adapter } from './adapter.js';
import type { SequenceOf } from './fused.js';

const nullaryCall = 'the call needs an argument';

type UnfusedArguments<Args extends Tuple, AllowNullary> =
  [AllowNullary] extends [false] ? Args & { 0: unknown } : Args;

type UnfusedResult<F, Args, AllowNullary> = Checked<
  Args extends [] ?
    AllowNullary extends false ?
      FailureOf<'Unfused', typeof nullaryCall>
    : Call1<F, Args>
  : Call1<F, Args>
>;

function bundling(name: string, f: unknown, allowNullary: boolean): never {
  return adapter(name, f, ({ args, outer }) =>
    allowNullary || args.length > 0 ?
      callWith(name, f, [Array.from(args)], outer)
    : refuse(name, nullaryCall),
  );
}

/**
 * The lambda that calls `F` with one tuple of all its arguments. If `AllowNullary` is `false`, a call with none fails.
 * @example
 * Apply<Unfused<lazy.Reverse>, 1, 2, 3> // [3, 2, 1]
 * unfused(lazy.size)('a', 'b') // 2
 */
export interface Unfused<F extends Lambda, AllowNullary extends boolean = true> extends Fn {
  <Args extends Value[]>(
    this: Refusing<UnfusedResult<Called<F>, Args, AllowNullary>>,
    ...args: UnfusedArguments<Args, AllowNullary>
  ): UnfusedResult<Called<F>, Args, AllowNullary>;
  '~holds': [F, AllowNullary];
  result: UnfusedResult<Alongside<F, this>, this['args'], AllowNullary>;
}

export function unfused<F extends Lambda, AllowNullary extends boolean = true>(
  f: F,
  allowNullary?: AllowNullary,
): Unfused<F, AllowNullary>;
export function unfused<
  Args extends Tuple = Untyped[],
  Result = unknown,
  AllowNullary extends boolean = true,
>(
  f: (args: Args) => Result,
  allowNullary?: AllowNullary,
): (...args: UnfusedArguments<Args, AllowNullary>) => Result;
export function unfused<Args extends Tuple, Result, AllowNullary extends boolean = true>(
  f: (sequence: SequenceOf<Args>) => Result,
  allowNullary?: AllowNullary,
): (...args: UnfusedArguments<Args, AllowNullary>) => Result;
export function unfused(f: unknown, allowNullary: unknown = true): unknown {
  if (typeof allowNullary !== 'boolean') mismatch('Unfused', 'a boolean', allowNullary);
  return bundling('Unfused', f, allowNullary);
}

/** `[A, B]` gives `[] | [A] | [A, B]`. Optional elements would also admit `undefined`. */
type ParameterPrefixes<Rest, Taken extends Tuple = [], Found = never> =
  Rest extends [infer Next, ...infer Later] ? ParameterPrefixes<Later, [...Taken, Next], Found | Taken>
  : Rest extends Tuple ? Found | Taken | [...Taken, ...Rest]
  : never;

type ParameterPrefix<Params> = Extract<ParameterPrefixes<Read<Params, 'UnfusedTyped'>>, unknown[]>;

/**
 * {@link Unfused} for arguments that fit the sequence of types `Params`, or any prefix of it. Only the compiler
 * can refuse others.
 * @example
 * Apply<UnfusedTyped<lazy.Size, [number, string]>, 1> // 1
 * unfusedTyped<[number, string]>()(lazy.reverse)(1, 'a') // ['a', 1]
 */
export interface UnfusedTyped<F extends Lambda, Params> extends Fn, Typed {
  <Args extends ParameterPrefix<Params> & Value[]>(...args: Args): UnfusedResult<Called<F>, Args, true>;
  '~holds': [F, Params];
  result: Checked<
    ArgumentsToFit<this> extends ParameterPrefix<Params> ? Call1<Alongside<F, this>, this['args']>
    : Misfit<'UnfusedTyped'>,
    Read<Params, 'UnfusedTyped'>
  >;
}

export interface Unfusing<Params> {
  <F extends Lambda>(f: F): UnfusedTyped<F, Params>;
  <Result>(f: (args: ParameterPrefix<Params>) => Result): (...args: ParameterPrefix<Params>) => Result;
}

// It takes two calls, so that `Params` can be given while the rest is inferred.
export function unfusedTyped<Params extends Sequence>(): Unfusing<Params> {
  return (f: unknown) => bundling('UnfusedTyped', f, true);
}
