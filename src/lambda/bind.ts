import type { Checked } from '../kernel/failure/failure.js';
import { read, type Read, type Sequence, type ReadWithoutOptional } from '../kernel/sequence/read.js';
import type { Concatenated } from '../kernel/tuple/splice.js';
import type { Tuple } from '../kernel/type/basic.js';
import { callWith, type CallWithEach } from './apply.js';
import { callback, type AsLambda, type Expression, type Operation } from './callback.js';
import { lambda, type Lambda } from './fn.js';
import type { Alongside } from './scope.js';

function bound(
  name: string,
  f: unknown,
  sequence: unknown,
  join: (fixed: Tuple, args: Tuple) => Tuple,
): never {
  callback(name, f);
  const fixed = Array.from(read(name, sequence));
  return lambda(({ args, outer }) => callWith(name, f, join(fixed, args), outer));
}

/**
 * `F` with its first arguments fixed to the elements of `Args`.
 * @example
 * Apply<BindFront<lazy.Minus, [10]>, 1> // 9
 * bindFront(lazy.minus, [10])(1) // 9
 */
export interface BindFront<F extends Lambda, Args> extends Expression {
  '~holds': [F, Args];
  result: Checked<
    CallWithEach<Alongside<F, this>, Concatenated<ReadWithoutOptional<Args, 'BindFront'>, this['args']>>
  >;
}

export function bindFront<F extends Operation, Args extends Sequence>(
  f: F,
  args: Args,
): BindFront<AsLambda<F>, Args> {
  return bound('BindFront', f, args, (fixed, given) => [...fixed, ...given]);
}

/**
 * `F` with its last arguments fixed to the elements of `Args`.
 * @example
 * Apply<BindBack<lazy.Minus, [10]>, 1> // -9
 * bindBack(lazy.minus, [10])(1) // -9
 */
export interface BindBack<F extends Lambda, Args> extends Expression {
  '~holds': [F, Args];
  result: Checked<CallWithEach<Alongside<F, this>, Concatenated<this['args'], Read<Args, 'BindBack'>>>>;
}

export function bindBack<F extends Operation, Args extends Sequence>(
  f: F,
  args: Args,
): BindBack<AsLambda<F>, Args> {
  return bound('BindBack', f, args, (fixed, given) => [...given, ...fixed]);
}
