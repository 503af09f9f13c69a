import type { Entrant } from '../libraries.js';

/** One library's way to do a workload: the cheapest that its documentation describes. */
export interface Solution {
  /** The names that it imports from the library. */
  imports?: string;
  /** Hand-written lambdas. They are in the baseline too: what counts is applying them. */
  setup?: string;
  /** Statements that count, and so are not in the baseline. */
  program?: string;
  /** The type to compute, from `Input`. */
  answer: string;
}

export interface Workload {
  name: string;
  /** What is computed, in Markdown. */
  summary: string;
  /** The input and the right answer, as values that `typeOf` can write. `from` varies the elements. */
  sample: (size: number, from?: number) => { input: unknown; expected: unknown };
  /** The size of a workload that has only one. */
  onlySize?: number;
  /** Exempt from the limit on growth. */
  superlinear?: boolean;
  /** The sizes for the limit on growth, if 9,999 is out of reach. The budgets then check it too. */
  growsOver?: readonly [number, number];
  /** A size at which we must be right on the oldest and the newest compiler. */
  mustReach?: number;
  /** A library that is left out cannot do the workload. */
  solutions: Partial<Record<Entrant, Solution>>;
}
