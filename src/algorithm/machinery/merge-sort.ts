// A stable merge sort. The type and the function make the same comparisons in the same order, so they agree
// for any predicate. Each element starts as a run, and two runs merge as soon as they are equally long.
// Among types a run is a string of positions, such as '2,0,1,', which is far cheaper to grow than a tuple.
import type { Filled } from '../../kernel/tuple/blank.js';
import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import type { FirstUnits, Successor, TenTimes } from '../../kernel/tuple/cursor.js';
import type { FailureOr } from '../../kernel/failure/failure.js';
import type { LiteralOrder } from '../../kernel/digits/order.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Args2 } from '../../lambda/call.js';
import type { Callback } from '../../lambda/fn.js';

/** Stands for `Less` where every element is a literal number, which needs no lambda and no checks. */
export type ByNumber = 'by number';

/** Takes the place of a run whose order the types can't tell. A failure can take it too. */
type UnsureRun = null;

type SortPrecedes<A, B, Pred> =
  Pred extends ByNumber ?
    LiteralOrder<A & number, B & number> extends -1 ?
      true
    : false
  : Verdict<(Pred & Args2<A, B>)['result'], 'Sort'>;

/** A mark for each of the 300 steps that a merge takes before it pauses: see {@link MergedAfterPause}. */
type MergeFuel = TenTimes<TenTimes<'|||'>>;

interface PausedMerge<Done = string, Left = string, Right = string> {
  done: Done;
  left: Left;
  right: Right;
}

/**
 * `L` and `R` are the fronts of the two runs, and `Ls` and `Rs` the rest. Ties go to the left, which keeps it stable.
 */
type MergeLoop<
  T extends Indexed,
  Pred,
  L extends string,
  Ls extends string,
  R extends string,
  Rs extends string,
  Done extends string,
  Fuel,
> =
  Fuel extends `|${infer Less}` ?
    SortPrecedes<T[R], T[L], Pred> extends false ?
      Ls extends `${infer Next},${infer Later}` ?
        MergeLoop<T, Pred, Next, Later, R, Rs, `${Done}${L},`, Less>
      : `${Done}${L},${R},${Rs}`
    : SortPrecedes<T[R], T[L], Pred> extends true ?
      Rs extends `${infer Next},${infer Later}` ?
        MergeLoop<T, Pred, L, Ls, Next, Later, `${Done}${R},`, Less>
      : `${Done}${R},${L},${Ls}`
    : FailureOr<SortPrecedes<T[R], T[L], Pred>, UnsureRun>
  : PausedMerge<Done, `${L},${Ls}`, `${R},${Rs}`>;

/** Two runs as one: for the elements `[5, 7, 6]`, `'0,1,'` and `'2,'` give `'0,2,1,'`. */
type MergedRuns<T extends Indexed, Pred, Left, Right, Done extends string = ''> =
  Left extends `${infer L},${infer Ls}` ?
    Right extends `${infer R},${infer Rs}` ?
      MergedAfterPause<T, Pred, MergeLoop<T, Pred, L, Ls, R, Rs, Done, MergeFuel>>
    : Right
  : FailureOr<Left, FailureOr<Right, UnsureRun>>;

/**
 * Resumes a merge that ran out of fuel. The compiler allows 1,000 tail calls in a row, but counts anew for a type
 * argument. So each stretch of {@link MergeLoop} runs as the argument `Outcome`, with a count of its own.
 */
type MergedAfterPause<T extends Indexed, Pred, Outcome> =
  Outcome extends PausedMerge ? MergedRuns<T, Pred, Outcome['left'], Outcome['right'], Outcome['done']>
  : Outcome;

/** The runs that wait for a partner, latest first. `Rank` has a mark for each doubling of the run. */
interface WaitingRuns<Run, Rank, Earlier> {
  run: Run;
  rank: Rank;
  earlier: Earlier;
}

/** Adds a run as one adds 1 to a binary number: while the latest run has the same rank, the two merge. */
type WithRun<T extends Indexed, Pred, Runs, Run, Rank extends string> =
  Runs extends WaitingRuns<infer Partner, Rank, infer Earlier> ?
    WithRun<T, Pred, Earlier, MergedRuns<T, Pred, Partner, Run>, `${Rank}|`>
  : WaitingRuns<Run, Rank, Runs>;

type RunsOfHundred<T extends Indexed, Pred, Runs, Keys, Hundreds extends string, Units extends string> =
  `${Hundreds}${Units}` extends Keys ?
    RunsOfHundred<
      T,
      Pred,
      WithRun<T, Pred, Runs, `${Hundreds}${Units},`, ''>,
      Keys,
      Hundreds,
      Successor<Units>
    >
  : Runs;

/** Adds each position as a run. It is the outer of two loops: see kernel/tuple/cursor.ts. */
type RunsOfAll<T extends Indexed, Pred, Runs = [], Keys = keyof T, Hundreds extends string = ''> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
    RunsOfAll<
      T,
      Pred,
      RunsOfHundred<T, Pred, Runs, Keys, Hundreds, FirstUnits<Hundreds>>,
      Keys,
      Successor<Hundreds>
    >
  : Runs;

/** Merges the runs that are still waiting at the end. */
type CollapsedRuns<T extends Indexed, Pred, Runs, Later = ''> =
  Runs extends WaitingRuns<infer Run, unknown, infer Earlier> ?
    CollapsedRuns<T, Pred, Earlier, Later extends '' ? Run : MergedRuns<T, Pred, Run, Later>>
  : Later;

/**
 * The elements that a run names. A new tuple costs as much as it is long, so they gather by tens and then by hundreds.
 */
// prettier-ignore
type ElementsOfRun<T extends Indexed, Run, Done extends Tuple = [], Recent extends Tuple = []> =
  Recent['length'] extends 100 ? ElementsOfRun<T, Run, [...Done, ...Recent]>
  : Run extends `${infer A},${infer B},${infer C},${infer D},${infer E},${infer F},${infer G},${infer H},${infer I},${infer J},${infer Rest}` ?
    ElementsOfRun<T, Rest, Done, [...Recent, T[A], T[B], T[C], T[D], T[E], T[F], T[G], T[H], T[I], T[J]]>
  : [...Done, ...Recent, ...ElementsOfShortRun<T, Run>];

type ElementsOfShortRun<T extends Indexed, Run, Done extends Tuple = []> =
  Run extends `${infer At},${infer Rest}` ? ElementsOfShortRun<T, Rest, [...Done, T[At]]> : Done;

/** A fixed tuple in order, or the first failure. If the order is unsure, any element may be in any place. */
export type MergeSorted<T extends Tuple, Pred> =
  CollapsedRuns<T, Pred, RunsOfAll<T, Pred>> extends infer Run ?
    Run extends string ? ElementsOfRun<T, Run>
    : Run extends UnsureRun ? Filled<T, T[number]>
    : Run
  : never;

export function mergeSorted(all: Tuple, precedes: Callback): unknown[] {
  function merged(right: unknown[], left: unknown[]): unknown[] {
    const done: unknown[] = [];
    let l = 0;
    let r = 0;
    while (l < left.length && r < right.length) {
      done.push(verdict('Sort', precedes(right[r], left[l])) ? right[r++] : left[l++]);
    }
    return done.concat(left.slice(l), right.slice(r));
  }
  const waiting: unknown[][] = [];
  for (const element of all) {
    let run = [element];
    while (waiting.at(-1)?.length === run.length) run = merged(run, waiting.pop() ?? []);
    waiting.push(run);
  }
  return waiting.reduceRight(merged, []);
}
