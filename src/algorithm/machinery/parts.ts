// Joins the arrays that an algorithm made for each element, however many, long or wide they are.
import type { FiveDigits } from '../../kernel/digits/integer.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import { allowed, type FixedCount, type TooLong } from '../../kernel/failure/limit.js';
import type { ElementOf } from '../../kernel/sequence/read.js';
import type { After, Leading } from '../../kernel/tuple/blank.js';
import type { Join, Positions } from '../../kernel/tuple/join.js';
import type { IsFixed, Open, Shape } from '../../kernel/tuple/shape.js';
import type { Spliced } from '../../kernel/tuple/splice.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import type { Sum } from '../../number/sum.js';

type HeadThenRest<Head extends Tuple, Part> =
  After<Part, Head['length']> extends infer Rest extends Tuple ? [...Head, ...Rest[number][]] : never;

/** The positions that every member of a union of arrays has. */
export type SharedHead<Part extends Indexed> = Join<{ [Key in Positions<Part>]: [Part[Key]] }>;

/** One array type that holds a union of them. Spreading unions side by side would multiply their members. */
export type Unified<Part> =
  true extends IsUnion<Part> ?
    [Part] extends [infer Each extends Tuple] ?
      IsFixed<Each['length']> extends true ?
        Leading<Each, Each['length']>
      : HeadThenRest<Extract<SharedHead<Each>, Tuple>, Each>
    : never
  : Part;

export type EachUnified<Parts> = { [Key in keyof Parts]: Unified<Parts[Key]> };

type PartLengths<Parts> = { [Key in keyof Parts]: Parts[Key] extends Tuple ? FixedCount<Parts[Key]> : never };

/**
 * Whether the parts hold more than the 9,999 elements of a tuple. Under 100 parts of under 100 each need no adding up.
 */
type PartsOverflow<Parts extends Tuple, Length extends number> =
  [Length] extends [0 | 1] ? false
  : true extends ('100' extends keyof Parts ? true : MayBeLongPart<Length>) ?
    `${Sum<PartLengths<Parts>> & number}` extends FiveDigits ?
      true
    : false
  : false;

/** Whether a length may be 100 or more. */
type MayBeLongPart<Length extends number> =
  number extends Length ? true
  : `${Length}` extends `${infer Digits}` ?
    Digits extends `${number}${number}${number}${string}` ?
      true
    : false
  : never;

type ChainedWithinLimit<Parts, Name extends string, In> =
  Parts extends readonly Tuple[] ?
    PartsOverflow<Parts, Parts[number]['length']> extends false ? Spliced<Parts>
    : number extends Parts[number]['length'] ? ElementOf<Parts[number]>[]
    : TooLong<Name, In, ElementOf<Parts[number]>[]>
  : never;

/** Stands for any number of such parts in a row. */
type RepeatedPart<Part> = [Part] extends [[]] ? [] : ElementOf<Part>[];

type ChainedShape<T, Name extends string, In> =
  T extends Tuple ? ChainedWithinLimit<EachUnified<T>, Name, In>
  : T extends Open ?
    ChainedWithinLimit<EachUnified<[...T['head'], RepeatedPart<T['rest']>, ...T['tail']]>, Name, In>
  : T;

/** The parts end to end, or the first failure among them. No part may have optional elements. */
export type Chained<Parts, Name extends string, In> = ChainedShape<Shape<Gathered<Parts>>, Name, In>;

export function chained(name: string, parts: readonly Tuple[]): unknown[] {
  const result = new Array<unknown>(
    allowed(
      name,
      parts.reduce((total, part) => total + part.length, 0),
    ),
  );
  let index = 0;
  for (const part of parts) for (const element of part) result[index++] = element;
  return result;
}
