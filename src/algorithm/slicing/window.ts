// Cutting a long tuple is dear, so it is cut once for each window or once for each place in one, whichever is fewer.
import type {
  DecodeNumber,
  Encode,
  FiveDigits,
  IndexDifference,
  IndexSum,
  IntegerProduct,
  IntegerRemainder,
} from '../../kernel/digits/integer.js';
import type { LiteralOrder } from '../../kernel/digits/order.js';
import type { FailureOf, Hidden } from '../../kernel/failure/failure.js';
import { allowedRows } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { amount, type Amount } from '../../kernel/sequence/position.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { After, Blank, Filled, Indices, Leading, ToIndex } from '../../kernel/tuple/blank.js';
import type { Closed, Open } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { RangeC } from '../../sequence/range.js';
import { sliced, type IsOutside, type IsShort, type Taken } from '../machinery/cut.js';

/** One cut for each window. */
type WindowsByStart<T, Starts, N extends number> = {
  [Key in keyof Starts]: Leading<After<T, Starts[Key] & number>, N>;
};

/** One cut for each place in a window: `[1, 2, 3]` and two places give `[[1, 2, 3], [2, 3]]`. */
type ShiftedCopies<T, Frame> = { [Key in keyof Frame]: After<T, ToIndex<Key>> };

/** The window at `Start` is the element at `Start` of each shifted copy. */
type WindowAcross<Shifted extends Indexed, Start extends number> = {
  [Key in keyof Shifted]: Shifted[Key][Start];
};

type WindowsByPlace<Shifted extends Indexed, Starts> = {
  [Key in keyof Starts]: WindowAcross<Shifted, Starts[Key] & number>;
};

/** The `N` elements from each of `Starts`. They must all be there. */
type Windows<T, Starts, N extends number> =
  `${N}` extends keyof Starts ? WindowsByPlace<ShiftedCopies<T, Blank<N>>, Starts>
  : WindowsByStart<T, Starts, N>;

/** How many windows of `N` elements a fixed tuple has. It is less than one if none fits. */
type WindowCount<T extends Tuple, N extends number> = IndexSum<IndexDifference<T['length'], N>, 1>;

/** One `X` or more. A type that comes out of `[…][0]` has no alias, so hovers show the tuple and not this name. */
type SomeNonEmpty<X> = [[X, ...X[]]][0];

type ChunkByIndex<T extends Tuple, Start extends number, Frame> = {
  [Key in keyof Frame]: T[IndexSum<Start, ToIndex<Key>>];
};

/** Where chunks are both many and long, it is cheaper to add up each element's index. */
type ChunksFrom<T extends Tuple, Starts, N extends number> =
  [IsShort<Starts>, LiteralOrder<N, 10>] extends [false, 1] ?
    { [Key in keyof Starts]: ChunkByIndex<T, Starts[Key] & number, Blank<N>> }
  : Windows<T, Starts, N>;

type WholeChunks<T extends Tuple, N extends number> =
  IsOutside<N, T> extends true ? [] : ChunksFrom<T, RangeC<0, WindowCount<T, N>, N>, N>;

type LeftoverChunk<T extends Tuple, N extends number> =
  IsOutside<N, T> extends true ? T
  : After<T, IndexDifference<T['length'], DecodeNumber<IntegerRemainder<Encode<T['length']>, Encode<N>>>>>;

type ChunkedFixed<Whole, Last> =
  Whole extends Tuple ?
    Last extends [] ?
      Whole
    : [...Whole, Last]
  : never;

/** Chunks of elements that are not known by place. There is one at least, unless `T` may be empty. */
type SomeChunks<
  T extends Tuple,
  N,
  Each = number extends N ? SomeNonEmpty<T[number]> : Taken<SomeNonEmpty<T[number]>, N>,
> = [] extends T ? Each[] : SomeNonEmpty<Each>;

type ChunkedOpen<Whole, Remainder extends Tuple, N> =
  Whole extends Tuple ? [...Whole, ...SomeChunks<Remainder, N>] : never;

type ChunkedBy<T, N extends number> =
  T extends [] ? []
  : number extends N ? SomeChunks<Extract<Closed<T>, Tuple>, N>
  : T extends Tuple ? ChunkedFixed<WholeChunks<T, N>, LeftoverChunk<T, N>>
  : T extends Open ?
    ChunkedOpen<WholeChunks<T['head'], N>, [...LeftoverChunk<T['head'], N>, ...T['rest'][], ...T['tail']], N>
  : never;

type Chunked<T, N> =
  T extends Tuple | Open ?
    N extends number ?
      ChunkedBy<T, N>
    : N
  : T;

function windows(all: Tuple, length: number, size: number, step: number): never {
  return computed(Array.from({ length }, (_, index) => sliced(all, index * step, index * step + size)));
}

/**
 * The elements in groups of `N`, of which the last may be short. Fails if `N` is less than one.
 * @example
 * Chunk<[1, 2, 3, 4, 5], 2> // [[1, 2], [3, 4], [5]]
 * chunk([1, 2, 3, 4, 5], 2) // [[1, 2], [3, 4], [5]]
 */
export type Chunk<S, N> =
  Attempt<Chunked<ReadShape<S, 'Chunk'>, Amount<N, 'Chunk', 1>>, S, N> extends infer Done ?
    Outcome<Done, ElementOf<S>[][]>
  : never;

export function chunk<S extends Sequence, N extends number>(sequence: S, size: N): Chunk<S, N> {
  const all = read('Chunk', sequence);
  const step = amount('Chunk', size, 1);
  const count = Math.ceil(all.length / step);
  return windows(all, allowedRows('Chunk', count, Math.min(step, all.length)), step, step);
}

/** A window of elements that are not known by place. */
type SomeWindow<X, N extends number> =
  number extends N ? SomeNonEmpty<X>
  : `${N}` extends FiveDigits ? SomeNonEmpty<X>
  : Filled<Blank<N>, X>;

type TooManyWindows<In, Wide> =
  In extends 'values' ? Wide
  : Hidden<FailureOf<'Sliding', 'the windows of a type hold at most 100,000 elements'>>;

type SlidFixed<T extends Tuple, N extends number, In, Count extends number = WindowCount<T, N>> =
  IsOutside<N, T> extends true ? []
  : LiteralOrder<DecodeNumber<IntegerProduct<Encode<Count>, Encode<N>>>, 100_000> extends 1 ?
    TooManyWindows<In, SomeWindow<T[number], N>[]>
  : Windows<T, Indices<Blank<Count>>, N>;

type SlidOpen<InHead, Later> = InHead extends Tuple ? [...InHead, ...Later[]] : InHead;

type SlidBy<T, N extends number, In> =
  T extends [] ? []
  : T extends Tuple ?
    number extends N ?
      SomeNonEmpty<T[number]>[]
    : SlidFixed<T, N, In>
  : T extends Open ?
    SlidOpen<number extends N ? [] : SlidFixed<T['head'], N, In>, SomeWindow<T['element'], N>>
  : never;

type Slid<T, N, In> =
  T extends Tuple | Open ?
    N extends number ?
      SlidBy<T, N, In>
    : N
  : T;

/**
 * Every run of `N` neighbours, or none if there are fewer elements. Fails if `N` is less than one, and the type
 * fails if the runs together hold more than 100,000 elements.
 * @example
 * Sliding<[1, 2, 3, 4], 3> // [[1, 2, 3], [2, 3, 4]]
 * sliding([1, 2, 3], 2) // [[1, 2], [2, 3]]
 */
export type Sliding<S, N, In extends World = 'types'> =
  Attempt<Slid<ReadShape<S, 'Sliding'>, Amount<N, 'Sliding', 1>, In>, S, N> extends infer Done ?
    Outcome<Done, ElementOf<S>[][]>
  : never;

export function sliding<S extends Sequence, N extends number>(sequence: S, size: N): Sliding<S, N, 'values'> {
  const all = read('Sliding', sequence);
  const width = amount('Sliding', size, 1);
  return windows(all, allowedRows('Sliding', all.length - width + 1, width), width, 1);
}
