// The element at an index, which every accessor stands on.
import { accessOf, type Peek, type SizeOf } from '../kernel/sequence/access.js';
import type { Leading } from '../kernel/tuple/blank.js';
import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import type { IndexDifference, IndexSum } from '../kernel/digits/integer.js';
import type { Lesser } from '../kernel/digits/order.js';
import { offset, type IsNegative, type Offset } from '../kernel/sequence/position.js';
import type { Flipped, IsFixed, Open, Shape } from '../kernel/tuple/shape.js';
import type { Reading, Stepped, StepsOf } from '../kernel/sequence/step.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Faltering, ReadLazily } from '../kernel/sequence/walk.js';

const noElements = 'the sequence is empty';

export type NoElements<Name extends string> = Hidden<FailureOf<Name, typeof noElements>>;

export function refuseEmpty(name: string): never {
  return refuse(name, noElements);
}

/**
 * Past the head, the open part may be so short that the index falls in the tail: index 1 of `[1, ...2[], 3, 4]` is
 * `2 | 3`.
 */
type AtInOpen<T, I extends number> =
  T extends Open ?
    `${I}` extends keyof T['head'] ?
      T['head'][I]
    : | T['rest']
      | Leading<
          T['tail'],
          Lesser<IndexDifference<IndexSum<I, 1>, T['head']['length']>, T['tail']['length']>
        >[number]
  : never;

type PeekAtOffset<S, At> = At extends number ? Peek<S, At> : At;

type AtInShape<T, I extends number, Name extends string> =
  T extends [] ? NoElements<Name>
  : T extends Tuple ?
    number extends I ?
      T[number]
    : PeekAtOffset<T, Offset<I, T['length'], Name>>
  : T extends Open ?
    number extends I ? T['element']
    : IsNegative<I> extends true ? AtInOpen<Flipped<T>, IndexDifference<-1, I>>
    : AtInOpen<T, I>
  : T extends Faltering ? Reading<AtInShape<Shape<T['steps']>, I, Name>>
  : T;

type AtInSized<S, Size, I, Name extends string> =
  [Size] extends [number] ?
    I extends number ?
      [Size] extends [0] ? NoElements<Name>
      : IsFixed<Size> | IsFixed<I> extends true ? PeekAtOffset<S, Offset<I, Size, Name>>
      : AtInShape<ReadLazily<S, Name>, I, Name>
    : I
  : S extends Stepped ? AtInUncountedView<StepsOf<S>, Size, I, Name>
  : Size;

/** For a view whose size is the failure `Failed`. Only its first element can be had without counting them all. */
type AtInUncountedView<Steps, Failed, I, Name extends string> =
  I extends 0 ? Reading<ElementAt<Steps, I, Name>>
  : number extends I ? Reading<ElementAt<Steps, 0, Name>>
  : I extends number ? Failed
  : I;

/** Whether a tuple surely has an element at a literal index from the front, which takes no arithmetic to see. */
export type Has<S, I> =
  I extends number ?
    number extends I ? false
    : S extends Tuple ?
      S extends Record<I, unknown> ?
        true
      : false
    : false
  : false;

/** `I` has been through `Integer`. A sequence of known size is asked for that one element alone. */
export type ElementAt<S, I, Name extends string> =
  [S] extends [never] ? SizeOf<S, Name>
  : S extends unknown ?
    Has<S, I> extends true ?
      Peek<S, I & number>
    : AtInSized<S, SizeOf<S, Name>, I, Name>
  : never;

export function elementAt(name: string, sequence: unknown, index: () => number): unknown {
  const source = accessOf(name, sequence);
  const at = index();
  const [first = refuseEmpty(name)] = source.cells();
  return (at === 0 ? first : source.cell(offset(name, at, source.size()))).get();
}
