import type { Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { operand, withoutNegativeZero, type Distributed, type Numeric, type Operand } from './operand.js';
import type { Order } from './order.js';

type ExtremeByOrder<O, SecondIf, A, B> =
  O extends SecondIf ? B
  : O extends number ? A
  : O;

type EachExtreme<Name extends string, SecondIf, A, B> =
  A extends unknown ?
    B extends unknown ?
      ExtremeByOrder<Order<A, B, Name>, SecondIf, Operand<A, Name>, Operand<B, Name>>
    : never
  : never;

/** `B` if the order of the two is `SecondIf`, and otherwise `A`. */
type Extreme<Name extends string, SecondIf, A, B> = Distributed<
  EachExtreme<Name, SecondIf, A, B>,
  Name,
  A,
  B
>;

function extreme(name: string, a: unknown, b: unknown, secondIf: (a: Numeric, b: Numeric) => boolean): never {
  const [first, second] = [operand(name, a), operand(name, b)];
  return computed(withoutNegativeZero(secondIf(first, second) || Number.isNaN(second) ? second : first));
}

/**
 * The lesser of two numbers or bigints, and the first of a tie. `NaN` wins, as in `Math.min`.
 * @example
 * Min<3, -1> // -1
 * min(3, -1) // -1
 */
export type Min<A, B> = Extreme<'Min', 1, A, B> extends infer Done ? Outcome<Done, A | B> : never;

export function min<A extends Numeric, B extends Numeric>(a: A, b: B): Min<A, B> {
  return extreme('Min', a, b, (x, y) => x > y);
}

/**
 * The greater of two numbers or bigints, and the first of a tie. `NaN` wins, as in `Math.max`.
 * @example
 * Max<3, -1> // 3
 * max(3, -1) // 3
 */
export type Max<A, B> = Extreme<'Max', -1, A, B> extends infer Done ? Outcome<Done, A | B> : never;

export function max<A extends Numeric, B extends Numeric>(a: A, b: B): Max<A, B> {
  return extreme('Max', a, b, (x, y) => x < y);
}
