import * as R from 'remeda';
import { _1, _2, filter, fold, transform } from 'typefold';
import { less, modulus, plus, times } from 'typefold/lazy';

export type Way = 'plain' | 'remeda' | 'expression';

type Call = (input: number[]) => unknown;

const scramble = (n: number) => n * 3 + (n % 7);
const scrambling = plus(times(_1, 3), modulus(_1, 7));

const isLow = (n: number) => (n * 3) % 7 < 3;
const beingLow = less(modulus(times(_1, 3), 7), 3);

const tally = (total: number, n: number) => total + ((n * 3) % 7);
const tallying = plus(_1, modulus(times(_2, 3), 7));

/** The run-time workloads: the same work by a plain callback, by Remeda, and by a placeholder expression. */
export const operations: ({ name: string } & Record<Way, Call>)[] = [
  {
    name: 'transform',
    plain: (input) => transform(input, scramble),
    remeda: (input) => R.map(input, scramble),
    expression: (input) => transform(input, scrambling),
  },
  {
    name: 'filter',
    plain: (input) => filter(input, isLow),
    remeda: (input) => R.filter(input, isLow),
    expression: (input) => filter(input, beingLow),
  },
  {
    name: 'fold',
    plain: (input) => fold(input, 0, tally),
    remeda: (input) => R.reduce(input, tally, 0),
    expression: (input) => fold(input, 0, tallying),
  },
];
