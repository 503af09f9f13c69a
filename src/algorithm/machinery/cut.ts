// Cuts a sequence in two. Every operation that takes, drops, inserts or rotates is written over this.
import type { IndexSum } from '../../kernel/digits/integer.js';
import type { LiteralOrder } from '../../kernel/digits/order.js';
import type { Failure } from '../../kernel/failure/failure.js';
import type { FromFront, IsNegative, OutOfRange } from '../../kernel/sequence/position.js';
import type { After, Leading, ToIndex } from '../../kernel/tuple/blank.js';
import type { Closed, Open, Shape } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { IsAny } from '../../kernel/type/tests.js';

/**
 * The two sides of a cut. The compiler computes an interface's member only when it is read, so an unused side is free.
 */
export interface Halves<Front extends Tuple = Tuple, Back extends Tuple = Tuple> {
  before: Front;
  after: Back;
}

interface CutAt<T extends Tuple, At extends number> {
  before: Leading<T, At>;
  after: After<T, At>;
}

/** One side of each of the cuts. A failure passes through. */
export type Side<Cuts, Key extends keyof Halves> = Cuts extends Failure ? Cuts : Cuts[Key & keyof Cuts];

type StepsFromNearEnd<At extends number> = `${At}` extends `-${infer Steps extends number}` ? Steps : At;

/** Whether a literal position lies outside a fixed tuple, whose two ends count as inside. */
export type IsOutside<At extends number, T extends Tuple> =
  LiteralOrder<StepsFromNearEnd<At>, T['length']> extends 1 ? true : false;

/** The fixed end of an open sequence that a position counts from. */
export type NearEnd<T extends Open, At extends number> = IsNegative<At> extends true ? T['tail'] : T['head'];

/** Whether a fixed tuple is short enough for a result to list a case for each of its positions. */
export type IsShort<T> = '10' extends keyof T ? false : true;

/** Every index of a fixed tuple. */
export type EveryIndex<T> = ToIndex<keyof T>;

/** Without the name of an operation to fail, a position outside the tuple moves to the nearer end. */
type CutFixed<T extends Tuple, At extends number, Name> =
  IsOutside<At, T> extends false ? CutAt<T, FromFront<At, T['length']>>
  : Name extends string ? OutOfRange<Name, At, T['length']>
  : IsNegative<At> extends true ? Halves<[], T>
  : Halves<T, []>;

type CutAnywhere<T extends Tuple, At = EveryIndex<T> | T['length']> =
  At extends number ? CutAt<T, At> : never;

interface CutInHead<T extends Open, At extends number> {
  before: Leading<T['head'], At>;
  after: [...After<T['head'], At>, ...T['rest'][], ...T['tail']];
}

interface CutInTail<T extends Open, At extends number> {
  before: Closed<Open<T['head'], T['rest'], Leading<T['tail'], At>>>;
  after: After<T['tail'], At>;
}

/** A cut that is only known to lie past the head. */
export type CutPastHead<T extends Open, X = T['rest'] | T['tail'][number]> = Halves<
  [...T['head'], ...X[]],
  X[]
>;

type CutBeforeTail<T extends Open, X = T['head'][number] | T['rest']> = Halves<X[], [...X[], ...T['tail']]>;

/**
 * A cut past the fixed end of an open sequence has a case for each length that the open part may have. Each round adds
 * the case that it is empty, and moves one element out of it. Past ten places the result is only wide.
 */
type CutOpen<T extends Open, At extends number, Name, Found = never> =
  IsOutside<At, NearEnd<T, At>> extends false ?
    Found | (IsNegative<At> extends true ? CutInTail<T, IndexSum<T['tail']['length'], At>> : CutInHead<T, At>)
  : [LiteralOrder<StepsFromNearEnd<At>, 11>, Extract<'999', keyof T['head']>] extends [-1, never] ?
    CutOpen<
      IsNegative<At> extends true ? Open<T['head'], T['rest'], [T['rest'], ...T['tail']]>
      : Open<[...T['head'], T['rest']], T['rest'], T['tail']>,
      At,
      Name,
      Found | CutFixed<[...T['head'], ...T['tail']], At, Name>
    >
  : IsNegative<At> extends true ? CutBeforeTail<T>
  : CutPastHead<T>;

/**
 * The {@link Halves} that the shape `T` may fall into at the integer `At`, which counts from the end if it is
 * negative. Out of range it is the failure of the operation `Name`, or without a name a cut at the nearer end.
 */
export type Cut<T, At, Name extends string | undefined = undefined> =
  // The `infer` keeps the compiler out of the branches while an operand is generic: see kernel/operation/outcome.ts.
  [T, At] extends [infer Known, infer Place] ? EachCut<Known, Place, Name> : never;

/** {@link Cut}, for each member of a union of shapes and of positions. */
type EachCut<T, At, Name> =
  T extends Tuple ?
    At extends number ?
      number extends At ?
        IsShort<T> extends true ?
          CutAnywhere<T>
        : Halves<T[number][], T[number][]>
      : CutFixed<T, At, Name>
    : At
  : T extends Open ?
    At extends number ?
      number extends At ?
        Halves<T['element'][], T['element'][]>
      : CutOpen<T, At, Name>
    : At
  : T;

type OpenTuplesAmong<T> =
  T extends Tuple ?
    number extends T['length'] ?
      T
    : never
  : never;

/** A union without the fixed tuples that its open ones hold already: `[] | string[]` is `string[]`. */
export type Absorbed<Cases, Wide = OpenTuplesAmong<Cases>> =
  [Wide] extends [never] ? Cases
  : Cases extends Wide & Tuple ?
    IsAny<Cases[number]> extends true ?
      Cases
    : OpenTuplesAmong<Cases>
  : Cases;

/**
 * What lies before a cut in the elements `T`. The `infer` waits for generic operands: see kernel/operation/outcome.ts.
 */
export type Taken<T, At> =
  [T, At] extends [infer Known, infer Place] ? Absorbed<Side<Cut<Shape<Known>, Place>, 'before'>> : never;

type EachDropped<T, At> =
  T extends Tuple ?
    At extends 0 ? T
    : At extends number ?
      `${At}` extends keyof T ?
        After<T, At>
      : Side<Cut<Shape<T>, At>, 'after'>
    : At
  : T;

/** What lies after a cut in the elements `T`. Optional ones stay optional. */
export type Dropped<T, At> =
  [T, At] extends [infer Known, infer Place] ? Absorbed<EachDropped<Known, Place>> : never;

/** A fresh array without holes, whatever kind of array `all` is. */
export function sliced(all: Tuple, from: number, to?: number): unknown[] {
  return Array.from(all.slice(from, to));
}
