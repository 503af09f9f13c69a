// What the bit operations share. They act on unbounded two's complement, and so on integers alone.
import { fail, type Checked, type Fail, type Hidden } from '../kernel/failure.js';
import type { IntegerSum, Negated } from '../kernel/integer.js';
import { binary, type Binary, type Operator } from './arithmetic.js';
import type { KindOf, Promised } from './operand.js';

const notWhole = 'expected an integer, got';

/** A fraction becomes a failed operand. */
type Whole<N, Name extends string> =
  N extends number ?
    `${N}` extends `${string}e+${string}` ? N
    : `${N}` extends `${string}${'.' | 'e-'}${string}` ? Hidden<Fail<Name, `${typeof notWhole} ${N}`>>
    : N
  : N;

function whole(name: string, n: unknown): unknown {
  return typeof n === 'number' && Math.trunc(n) !== n ? fail(name, `${notWhole} ${n}`) : n;
}

export type Bitwise<Name extends string, Op extends Operator, A, B, In> = Checked<
  Promised<Binary<Name, Op, Whole<A, Name>, Whole<B, Name>, In>, KindOf<A>>,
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
