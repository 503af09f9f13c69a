// An arithmetic operation says what it does with two known integers. This file deals with everything else.
import { refuse, type FailureOf, type Failure } from '../kernel/failure/failure.js';
import { computed } from '../kernel/operation/world.js';
import type { Indexed } from '../kernel/type/basic.js';
import type { Distributed, Numeric } from './operand.js';
import { finished, term, type Finished, type Term } from './term.js';

/** Extend it with the `result` for `left` and `right`: digits, `number` for a fraction, or a failure. */
export interface Operator {
  left: string;
  right: string;
  /** `number` or `bigint`. */
  kind: unknown;
  result: unknown;
}

interface OperatorSlots<Left, Right, Kind> {
  left: Left;
  right: Right;
  kind: Kind;
}

type OperatorResult<Op extends Indexed, Left, Right, Kind> = (Op &
  OperatorSlots<Left, Right, Kind>)['result'];

type AsBigintTerm<Result> = Result extends string ? `n${Result}` : Result;

type AnyBigintTerm = bigint | `n${string}`;

const mixedKinds = 'a number and a bigint cannot be mixed';

/** The term that `Op` makes of two terms. See term.ts. */
export type Combined<Op extends Operator, A, B, Name extends string> =
  A extends Failure ? A
  : B extends Failure ? B
  : A extends AnyBigintTerm ?
    [A, B] extends [`n${infer Left}`, `n${infer Right}`] ?
      AsBigintTerm<OperatorResult<Op, Left, Right, bigint>>
    : B extends AnyBigintTerm ? bigint
    : FailureOf<Name, typeof mixedKinds>
  : B extends AnyBigintTerm ? FailureOf<Name, typeof mixedKinds>
  : A | B extends string ? OperatorResult<Op, A, B, number>
  : number;

// A conditional type on `A` stays unresolved while `A` is generic, so the compiler does not enter the computation.
// To find a bound, it tries the constraint of `A` in its place.
type BinaryOnEachPair<Name extends string, Op extends Operator, A, B, In> =
  A extends unknown ?
    B extends unknown ?
      Finished<Combined<Op, Term<A, Name, In>, Term<B, Name, In>, Name>, Name, In>
    : never
  : never;

type UnaryOnEach<Name extends string, Op extends Operator, A, In> =
  A extends unknown ? BinaryOnEachPair<Name, Op, A, A, In> : never;

export type Binary<Name extends string, Op extends Operator, A, B, In> = Distributed<
  BinaryOnEachPair<Name, Op, A, B, In>,
  Name,
  A,
  B
>;

/** For an operator that reads `left` alone. */
export type Unary<Name extends string, Op extends Operator, A, In> = Distributed<
  UnaryOnEach<Name, Op, A, In>,
  Name,
  A
>;

/** JavaScript's operators take two numbers or two bigints, which no signature can say. This one stands for both. */
export type Calculation = (a: number, b: number) => number;

export function requireSameKind(name: string, a: Numeric, b: Numeric): void {
  if (typeof a !== typeof b) refuse(name, mixedKinds);
}

export const tooManyBits = 'the result is too large for a bigint';

/** The engine has a limit of its own on the size of a bigint. */
export function withinEngineLimit(name: string, calculate: () => Numeric): Numeric {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof RangeError) refuse(name, tooManyBits);
    throw error;
  }
}

export function binary(
  name: string,
  a: unknown,
  b: unknown,
  onNumbers: Calculation,
  onBigints: (a: bigint, b: bigint) => bigint = computed(onNumbers),
): never {
  const [left, right] = [term(name, a), term(name, b)];
  requireSameKind(name, left, right);
  return computed(
    typeof left === 'number' ?
      finished(name, onNumbers(left, Number(right)))
    : withinEngineLimit(name, () => onBigints(left, BigInt(right))),
  );
}

export function unary(name: string, a: unknown, calculate: (a: Numeric) => Numeric): never {
  return computed(finished(name, calculate(term(name, a))));
}
