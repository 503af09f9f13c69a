// Finds the elements that equal no earlier one. Literals fall into buckets by their spelling, in linear time.
// Any other element is compared with the distinct others before it.
import type { LiteralOrder } from '../../kernel/digits/order.js';
import type { Identical } from '../../kernel/equality/identical.js';
import type { MayEqual } from '../../kernel/equality/may-equal.js';
import type { Same } from '../../kernel/equality/same.js';
import type { Fail, Hidden } from '../../kernel/failure/failure.js';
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

/** A literal that is no enum member. */
type PlainLiteral<X> =
  X extends string ? `${X}`
  : X extends number ?
    `${X}` extends `${infer N extends number}` ?
      N
    : never
  : X;

type LiteralText<X extends Printable> =
  X extends string ? `"${X}`
  : X extends bigint ? `${X}n`
  : `${X}`;

/** An enum member equals its literal among values, but is another type. */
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

type ShortestPositions<At, Longer extends string = `${number}${number}`> =
  [At] extends [Longer] ? ShortestPositions<At, `${number}${Longer}`> : Exclude<At, Longer>;

type FirstDigit<At> = At extends `${infer Digit}${string}` ? Digit : never;

type LeastDigit<Digits, Candidate extends string = '0'> =
  Candidate extends Digits ? Candidate : LeastDigit<Digits, Successor<Candidate>>;

type AfterDigit<At, Digit extends string> = At extends `${Digit}${infer Rest}` ? Rest : never;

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

/** It distributes, as the compiler also asks for the name of all positions at once. */
type BucketNameInHundred<Names extends Indexed, Key> =
  Key extends string ? `${HundredOf<Key>}:${Names[Key]}` : never;

/** A bucket takes quadratic time to fill, so a long tuple is first thinned out a hundred at a time. */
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

interface Survey<Found = Original, Room = string> {
  found: Found;
  room: Room;
}

/** A mark for each original that may yet be found. Comparing by content costs more than by identity. */
type FullRoom<In> = TenTimes<TenTimes<In extends 'values' ? '|' : '|||||'>>;

type SameAsOriginals<Found, X, In> = Found extends Original ? [Same<Found['element'], X, In>] : never;

type IsUnlikeAll<Answers> =
  [Answers] extends [[false]] ? true
  : [Extract<Answers, [true]>] extends [never] ? boolean
  : false;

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

type UnlessDoubtful<IsNew, At, Doubtful> =
  IsNew extends false ? false
  : At extends Doubtful ? boolean
  : true;

/** Among values, a second element of one type is surely a repeat only if the type has a single value. */
type RepeatedTypeVerdict<X, In> = Same<X, X, In> extends true ? false : boolean;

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
  : Hidden<Fail<Name, 'a type compares at most 500 distinct elements that are not literals'>>;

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
