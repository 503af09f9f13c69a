import { mismatch } from '../kernel/failure/mismatch.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { callWith } from '../lambda/apply.js';
import type { Accepting, ArgumentsToFit, Misfit, Typed } from '../lambda/fit.js';
import { lambda, type Fn } from '../lambda/fn.js';

type Constructor = new (...args: Untyped) => unknown;

/**
 * The lambda that passes its arguments to `new Class`. Only the compiler can refuse those that do not fit.
 * @example
 * Transform<['a+', 'b*'], Construct<typeof RegExp>> // [RegExp, RegExp]
 * construct(RegExp)('a+', 'g').flags // 'g'
 */
export interface Construct<Class extends Constructor> extends Fn, Typed {
  <Args extends Value[]>(
    this: Accepting<Construct<Class>, Args, 'Construct'>,
    ...args: Args
  ): InstanceType<Class>;
  '~holds': Class;
  result: Constructed<Class, ArgumentsToFit<this>>;
}

/** As {@link Returning}, for construct signatures. */
type Constructed<Class, Args extends Tuple> =
  Class extends new (...args: infer Params) => infer Instance ?
    [Args] extends [Params] ? Instance
    : (new (...args: Params) => Instance) & Omit<Class, never> extends Class ? Misfit<'Construct'>
    : Class extends new (...args: Args) => Instance ? Instance
    : Misfit<'Construct'>
  : never;

/** Asks the engine without calling `target`, as an arrow function and a bound class look alike. */
function isConstructor(target: Constructor): boolean {
  try {
    Reflect.construct(Object, [], target);
    return true;
  } catch {
    return false;
  }
}

export function construct<Class extends Constructor>(target: Class): Construct<Class> {
  if (!isConstructor(target)) mismatch('Construct', 'a class', target);
  return lambda(({ args }) => callWith('Construct', (...given: Tuple) => new target(...given), args));
}
