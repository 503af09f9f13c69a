import { computed } from '../kernel/operation/world.js';
import type { Tuple } from '../kernel/type/basic.js';
import { callback } from '../lambda/callback.js';
import { isLambda, lambda, type Evaluator } from '../lambda/fn.js';

/**
 * Adapts a lambda to a lambda, and a plain function to a plain function, whose signature the compiler can then
 * check wherever it is passed.
 */
export function adapter(name: string, f: unknown, evaluate: Evaluator): never {
  callback(name, f);
  return isLambda(f) ? lambda(evaluate) : computed((...args: Tuple) => evaluate({ args, outer: undefined }));
}
