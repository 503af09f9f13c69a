// What the bit operations share. They act on unbounded two's complement, and so on integers alone.
import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import type { IntegerSum, Negated } from '../kernel/digits/integer.js';
import { binary, type Combined, type Operator } from './arithmetic.js';
import type { Distributed, Numeric } from './operand.js';
import { term, type Finished, type Term } from './term.js';

const notWhole = 'expected an integer, got';

/** A {@link Term} that is a failure for a fraction. */
type IntegerTerm<N, Name extends string, In> =
  N extends number ?
    `${N}` extends `${string}e+${string}` ? Term<N, Name, In>
    : `${N}` extends `${string}${'.' | 'e-'}${string}` ? FailureOf<Name, `${typeof notWhole} ${N}`>
    : Term<N, Name, In>
  : Term<N, Name, In>;

function whole(name: string, value: unknown): Numeric {
  const n = term(name, value);
  return typeof n === 'bigint' || Number.isInteger(n) ? n : refuse(name, `${notWhole} ${n}`);
}

type BitwiseOnEachPair<Name extends string, Op extends Operator, A, B, In> =
  A extends unknown ?
    B extends unknown ?
      Finished<Combined<Op, IntegerTerm<A, Name, In>, IntegerTerm<B, Name, In>, Name>, Name, In>
    : never
  : never;

export type Bitwise<Name extends string, Op extends Operator, A, B, In> = Distributed<
  BitwiseOnEachPair<Name, Op, A, B, In>,
  Name,
  A,
  B
>;

/** JavaScript's operators cut a number to 32 bits, so numbers are calculated as bigints. */
export function bitwise(
  name: string,
  a: unknown,
  b: unknown,
  calculate: (a: bigint, b: bigint) => bigint,
): never {
  return binary(
    name,
    whole(name, a),
    whole(name, b),
    (x, y) => Number(calculate(BigInt(x), BigInt(y))),
    calculate,
  );
}

/** Every bit flipped, which is `-I - 1`. */
export type Complement<I extends string> = IntegerSum<Negated<I>, '-1'>;
