// Finds the elements that equal no earlier one, without comparing every pair.
// A literal gets a name, and a mapped type with an `as` clause gathers the positions that share one into a bucket:
// `['a', 1, 'a']` gives `{ '"a': '0' | '2'; 1: '1' }`. The least position in each bucket is a first occurrence.
// Any other element goes through a survey, which compares it with the distinct others before it.
import type { LiteralOrder } from '../../kernel/digits/order.js';
import type { Identical } from '../../kernel/equality/identical.js';
import type { MayEqual } from '../../kernel/equality/may-equal.js';
import type { Same } from '../../kernel/equality/same.js';
import type { FailureOf, Hidden } from '../../kernel/failure/failure.js';
import type { ToIndex } from '../../kernel/tuple/blank.js';
import type { Successor, TenTimes } from '../../kernel/tuple/cursor.js';
import type { Positions } from '../../kernel/tuple/join.js';
import type { Spliced } from '../../kernel/tuple/splice.js';
import type { Indexed, Printable, Tuple } from '../../kernel/type/basic.js';
import type { CheapToRead } from '../../kernel/type/mapped.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import type { Fn } from '../../lambda/fn.js';
import type { Folded } from '../../lambda/loop.js';
import type { HundredOf } from './hundreds.js';

/** The literal that an enum member stands for. Any other literal stays as it is. */
type PlainLiteral<X> =
  X extends string ? `${X}`
  : X extends number ?
    `${X}` extends `${infer N extends number}` ?
      N
    : never
  : X;

/** Marks strings and bigints, so that `1`, `'1'` and `1n` give `'1'`, `'"1'` and `'1n'`. */
type LiteralText<X extends Printable> =
  X extends string ? `"${X}`
  : X extends bigint ? `${X}n`
  : `${X}`;

/**
 * A wide type gets no name: its `Record` is an index signature, which `{}` fits. Nor does a union, or among types an
 * enum member, which equals its literal only among values.
 */
type BucketNameIfUnit<X extends Printable, Whole, In> =
  Record<never, never> extends Record<LiteralText<X>, 0> ? ''
  : (
    In extends 'values' ?
      [Whole] extends [X] ?
        true
      : false
    : Identical<PlainLiteral<X>, Whole>
  ) extends true ?
    LiteralText<X>
  : '';

type EachBucketName<X, In, Whole = X> = X extends Printable ? BucketNameIfUnit<X, Whole, In> : '';

/** A text that only equal literals share, or `''` for what is no literal. */
type BucketName<X, In> =
  [X] extends [never] ? ''
  : '' extends EachBucketName<X, In> ? ''
  : EachBucketName<X, In>;

type BucketNames<T, In> = { [Key in keyof T]: BucketName<T[Key], In> };

/** The positions with the fewest digits: `'7' | '9' | '12'` gives `'7' | '9'`. */
type ShortestPositions<At, Longer extends string = `${number}${number}`> =
  [At] extends [Longer] ? ShortestPositions<At, `${number}${Longer}`> : Exclude<At, Longer>;

type FirstDigit<At> = At extends `${infer Digit}${string}` ? Digit : never;

type LeastDigit<Digits, Candidate extends string = '0'> =
  Candidate extends Digits ? Candidate : LeastDigit<Digits, Successor<Candidate>>;

type AfterDigit<At, Digit extends string> = At extends `${Digit}${infer Rest}` ? Rest : never;

/** The least of positions that are equally long, found digit by digit. */
type LeastOfOneLength<At, Done extends string = ''> =
  IsUnion<At> extends true ?
    LeastDigit<FirstDigit<At>> extends infer Digit extends string ?
      LeastOfOneLength<AfterDigit<At, Digit>, `${Done}${Digit}`>
    : never
  : `${Done}${At & string}`;

/** The least of a union of positions. The order of a union's members is no guide. */
type LeastPosition<At> = IsUnion<At> extends true ? LeastOfOneLength<ShortestPositions<At>> : At;

type FirstInEachBucket<Buckets extends Indexed, Name = keyof Buckets> =
  Name extends string ? LeastPosition<Buckets[Name]> : never;

/**
 * A name that holds within one hundred: `'2:"a'` for an `'a'` at 250. It distributes, as the compiler also instantiates
 * an `as` clause with the union of all the keys.
 */
type BucketNameInHundred<Names extends Indexed, Key> =
  Key extends string ? `${HundredOf<Key>}:${Names[Key]}` : never;

/**
 * The positions that may be first. A bucket's union takes quadratic time to fill, so of a long tuple only those that
 * are first within their own hundred are kept.
 */
type BucketCandidates<Names extends Indexed, At extends string> =
  '300' extends At ? FirstInEachBucket<CheapToRead<{ [Key in At as BucketNameInHundred<Names, Key>]: Key }>>
  : At;

type Bucketed<Names extends Indexed, At> = CheapToRead<{ [Key in At & string as Names[Key]]: Key }>;

/** The first element of its type that is no literal, and whether it is unlike all such before it. */
interface Original<X = unknown, At = string, IsNew = boolean> {
  element: X;
  at: At;
  isNew: IsNew;
}

/** The state of the fold over the elements that are no literals. It becomes `'full'` when `Room` runs out. */
interface Survey<Found = Original, Room = string> {
  found: Found;
  room: Room;
}

/** A mark for each original that may be found: 500, or 100 among values, where a comparison costs more. */
type FullRoom<In> = TenTimes<TenTimes<In extends 'values' ? '|' : '|||||'>>;

/** Whether `X` is the same as each original. The boxes keep one unsure answer apart from a `true` and a `false`. */
type SameAsOriginals<Found, X, In> = Found extends Original ? [Same<Found['element'], X, In>] : never;

type IsUnlikeAll<Answers> =
  [Answers] extends [[false]] ? true
  : [Extract<Answers, [true]>] extends [never] ? boolean
  : false;

/** One step of the survey. `X` is recorded unless its type was met before. */
type Surveyed<State, X, At, In> =
  State extends Survey<infer Found, infer Room> ?
    IsUnlikeAll<SameAsOriginals<Found, X, 'types'>> extends false ? State
    : Room extends `|${infer Less}` ?
      Survey<Found | Original<X, At, IsUnlikeAll<SameAsOriginals<Found, X, In>>>, Less>
    : 'full'
  : State;

interface Surveying<T extends Indexed, In> extends Fn {
  result: Surveyed<this['arg1'], T[this['arg2'] & string], this['arg2'], In>;
}

type NonLiteralPositions<Names> = Spliced<{ [Key in keyof Names]: Names[Key] extends '' ? [Key] : [] }>;

type SurveyOf<T extends Tuple, Names extends Tuple, In> =
  '' extends Names[number] ?
    NonLiteralPositions<Names> extends infer At extends Tuple ?
      Folded<At, Survey<never, FullRoom<In>>, Surveying<T, In>>
    : never
  : Survey<never>;

type LaterPosition<A, B> = LiteralOrder<ToIndex<A>, ToIndex<B>> extends 1 ? A : B;

type ClashesWith<T extends Indexed, Wide extends Original, At> =
  At extends string ?
    MayEqual<Wide['element'], T[At]> extends false ?
      never
    : LaterPosition<Wide['at'], At>
  : never;

/** Among values a wide element may equal a literal. These are the later positions of all such pairs. */
type LiteralClashes<T extends Indexed, Found, Buckets extends Indexed> =
  Found extends Original ?
    [Exclude<Found['element'], object> | Extract<Printable, Found['element']>] extends [never] ?
      never
    : ClashesWith<T, Found, FirstInEachBucket<Buckets, Exclude<keyof Buckets, ''>>>
  : never;

type IsNewByPosition<Found> = CheapToRead<{ [Each in Found & Original as Each['at']]: Each['isNew'] }>;

/** A new element at one of the `Doubtful` positions may be a repeat after all. */
type UnlessDoubtful<IsNew, At, Doubtful> =
  IsNew extends false ? false
  : At extends Doubtful ? boolean
  : true;

/** Among values, a second element of one type is surely a repeat only if the type has a single value. */
type RepeatedTypeVerdict<X, In> = Same<X, X, In> extends true ? false : boolean;

/** An element without a name gets its verdict from the survey, and a literal from its bucket. */
type OccurrenceVerdicts<
  T extends Indexed,
  Names,
  Buckets extends Indexed,
  Originals extends Indexed,
  At,
  Doubtful,
  In,
> = {
  [Key in keyof Names]: Names[Key] extends '' ?
    Key extends At ?
      UnlessDoubtful<Originals[Key & string], Key, Doubtful>
    : RepeatedTypeVerdict<T[Key & string], In>
  : Key extends LeastPosition<Buckets[Names[Key] & string]> ? UnlessDoubtful<true, Key, Doubtful>
  : false;
};

type VerdictsFromSurvey<
  T extends Tuple,
  Names extends Tuple,
  Outcome,
  Buckets extends Indexed,
  Name extends string,
  In,
> =
  Outcome extends Survey<infer Found extends Original> ?
    OccurrenceVerdicts<
      T,
      Names,
      Buckets,
      IsNewByPosition<Found>,
      Found['at'],
      In extends 'values' ? LiteralClashes<T, Found, Buckets> : never,
      In
    >
  : In extends 'values' ? { [Key in keyof Names]: Key extends '0' ? true : boolean }
  : Hidden<FailureOf<Name, 'a type compares at most 500 distinct elements that are not literals'>>;

/**
 * For each element of a fixed tuple, whether it equals no earlier one: `true`, `false` or `boolean`. Past 500
 * distinct elements that are not literals it is the failure of the operation `Name`. Among values it is only
 * wide, past 100.
 */
export type FirstOccurrences<T extends Tuple, Name extends string, In> =
  BucketNames<T, In> extends infer Names extends Tuple ?
    VerdictsFromSurvey<
      T,
      Names,
      SurveyOf<T, Names, In>,
      Bucketed<Names, BucketCandidates<Names, Positions<T>>>,
      Name,
      In
    >
  : never;
