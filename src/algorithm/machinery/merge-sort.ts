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
type Unsure = null;

type Precedes<A, B, Pred> =
  Pred extends ByNumber ?
    LiteralOrder<A & number, B & number> extends -1 ?
      true
    : false
  : Verdict<(Pred & Args2<A, B>)['result'], 'Sort'>;

/** A merge pauses after this many steps, as the compiler allows only 1,000 tail calls. */
type Steps = TenTimes<TenTimes<'|||'>>;

interface Paused<Done = string, Left = string, Right = string> {
  done: Done;
  left: Left;
  right: Right;
}

/** `L` and `R` are the fronts of the two runs. The right one goes first only if it precedes the left. */
type Merging<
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
    Precedes<T[R], T[L], Pred> extends false ?
      Ls extends `${infer Next},${infer Later}` ?
        Merging<T, Pred, Next, Later, R, Rs, `${Done}${L},`, Less>
      : `${Done}${L},${R},${Rs}`
    : Precedes<T[R], T[L], Pred> extends true ?
      Rs extends `${infer Next},${infer Later}` ?
        Merging<T, Pred, L, Ls, Next, Later, `${Done}${R},`, Less>
      : `${Done}${R},${L},${Ls}`
    : FailureOr<Precedes<T[R], T[L], Pred>, Unsure>
  : Paused<Done, `${L},${Ls}`, `${R},${Rs}`>;

type Merged<T extends Indexed, Pred, Left, Right, Done extends string = ''> =
  Left extends `${infer L},${infer Ls}` ?
    Right extends `${infer R},${infer Rs}` ?
      MergedAfterPause<T, Pred, Merging<T, Pred, L, Ls, R, Rs, Done, Steps>>
    : Right
  : FailureOr<Left, FailureOr<Right, Unsure>>;

type MergedAfterPause<T extends Indexed, Pred, Outcome> =
  Outcome extends Paused ? Merged<T, Pred, Outcome['left'], Outcome['right'], Outcome['done']> : Outcome;

/** The runs that wait for a partner, latest first. `Rank` has a mark for each doubling of the run. */
interface Waiting<Run, Rank, Earlier> {
  run: Run;
  rank: Rank;
  earlier: Earlier;
}

type Added<T extends Indexed, Pred, Runs, Run, Rank extends string> =
  Runs extends Waiting<infer Partner, Rank, infer Earlier> ?
    Added<T, Pred, Earlier, Merged<T, Pred, Partner, Run>, `${Rank}|`>
  : Waiting<Run, Rank, Runs>;

type AddedHundred<T extends Indexed, Pred, Runs, Keys, Hundreds extends string, Units extends string> =
  `${Hundreds}${Units}` extends Keys ?
    AddedHundred<T, Pred, Added<T, Pred, Runs, `${Hundreds}${Units},`, ''>, Keys, Hundreds, Successor<Units>>
  : Runs;

type AddedAll<T extends Indexed, Pred, Runs = [], Keys = keyof T, Hundreds extends string = ''> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
    AddedAll<
      T,
      Pred,
      AddedHundred<T, Pred, Runs, Keys, Hundreds, FirstUnits<Hundreds>>,
      Keys,
      Successor<Hundreds>
    >
  : Runs;

type Collapsed<T extends Indexed, Pred, Runs, Later = ''> =
  Runs extends Waiting<infer Run, unknown, infer Earlier> ?
    Collapsed<T, Pred, Earlier, Later extends '' ? Run : Merged<T, Pred, Run, Later>>
  : Later;

/** The elements that a run names. They gather by tens and then by hundreds, to make few tuple lengths. */
// prettier-ignore
type Arranged<T extends Indexed, Run, Done extends Tuple = [], Recent extends Tuple = []> =
  Recent['length'] extends 100 ? Arranged<T, Run, [...Done, ...Recent]>
  : Run extends `${infer A},${infer B},${infer C},${infer D},${infer E},${infer F},${infer G},${infer H},${infer I},${infer J},${infer Rest}` ?
    Arranged<T, Rest, Done, [...Recent, T[A], T[B], T[C], T[D], T[E], T[F], T[G], T[H], T[I], T[J]]>
  : [...Done, ...Recent, ...ArrangedFew<T, Run>];

type ArrangedFew<T extends Indexed, Run, Done extends Tuple = []> =
  Run extends `${infer At},${infer Rest}` ? ArrangedFew<T, Rest, [...Done, T[At]]> : Done;

/** A fixed tuple in order, or the first failure. If the order is unsure, any element may be in any place. */
export type MergeSorted<T extends Tuple, Pred> =
  Collapsed<T, Pred, AddedAll<T, Pred>> extends infer Run ?
    Run extends string ? Arranged<T, Run>
    : Run extends Unsure ? Filled<T, T[number]>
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
