// The type opens one level of nesting a step, so that depth costs tail calls rather than the compiler's stack.
import { refuse } from '../../kernel/failure/failure.js';
import { allowed } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import {
  isArray,
  isCustom,
  read,
  type Custom,
  type ElementOf,
  type Read,
  type ReadWithoutOptional,
  type Sequence,
} from '../../kernel/sequence/read.js';
import type { Successor } from '../../kernel/tuple/cursor.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { IsAny } from '../../kernel/type/tests.js';
import type { Chained } from '../machinery/parts.js';

type Nesting = Tuple | Custom;

type NestedIn<X> = unknown extends X ? never : Extract<X, Nesting>;

/** The sequences directly inside those of a union. `any` and `unknown` would hide them in a union of elements. */
type InnerSequences<S> =
  S extends Tuple ?
    unknown extends S[number] ?
      InnerOfEach<[...S]>
    : Extract<S[number], Nesting>
  : S extends Custom ? InnerSequences<Read<S, 'Flatten'>>
  : never;

type InnerOfEach<T extends Tuple> = { [Key in keyof T]: NestedIn<T[Key]> }[number];

/** Whether the nesting ends within a hundred levels. That of a recursive type does not. */
type NestingEnds<S, Depth extends string = ''> =
  [S] extends [never] ? true
  : Depth extends 'end' ? false
  : NestingEnds<InnerSequences<S>, Successor<Depth>>;

/** The compiler takes very deep nesting for a cycle, and so may stop before it has met a leaf. */
type LeavesOrUnknown<Found> = [Found] extends [never] ? unknown : Found;

/** The union of all that is not a sequence, at any level. */
type LeafUnion<X, Seen = never, Found = never, Depth extends string = ''> =
  [NestedIn<X>] extends [Seen] ? LeavesOrUnknown<Found | Exclude<X, Nesting>>
  : Depth extends 'end' ? unknown
  : LeafUnion<ElementOf<NestedIn<X>>, Seen | NestedIn<X>, Found | Exclude<X, Nesting>, Successor<Depth>>;

/** An element whose nesting never ends becomes an array of its leaves. */
type EndlessOpened<T> = {
  [Key in keyof T]: NestingEnds<NestedIn<T[Key]>> extends true ? [T[Key]] : LeafUnion<T[Key]>[];
};

/** What one element becomes when a level is opened: its elements if it is a sequence, and otherwise itself. */
type FlattenPart<X, Nested = NestedIn<X>> =
  [Nested] extends [never] ? [X]
  : [X] extends [Nested] ? ReadWithoutOptional<X, 'Flatten'>
  : ReadWithoutOptional<Nested, 'Flatten'> | [Exclude<X, Nesting>];

type FlattenParts<T> = { [Key in keyof T]: FlattenPart<T[Key]> };

/** A value of a type such as `unknown` or `object` may be an array of anything. */
type VagueOpened<T> = {
  [Key in keyof T]: IsAny<T[Key]> extends true ? T[Key][]
  : never[] extends T[Key] ? unknown[]
  : [T[Key]];
};

type FlattenLoop<T, In> =
  T extends Tuple ?
    [InnerSequences<T>] extends [never] ?
      [In, never[]] extends ['values', T[number]] ?
        Chained<VagueOpened<T>, 'Flatten', In>
      : T
    : FlattenLoop<Chained<FlattenParts<T>, 'Flatten', In>, In>
  : T;

type Flattened<T, In> =
  T extends Tuple ?
    FlattenLoop<
      NestingEnds<InnerSequences<T>> extends true ? T : Chained<EndlessOpened<T>, 'Flatten', In>,
      In
    >
  : T;

/**
 * The elements of nested sequences, at every level. A recursive type gives an array of its leaves. The type
 * fails past 9,999 elements, and the function on a sequence that contains itself.
 * @example
 * Flatten<[1, [2, [3]], []]> // [1, 2, 3]
 * flatten([1, [2, [3]], []]) // [1, 2, 3]
 */
export type Flatten<S, In extends World = 'types'> =
  Attempt<Flattened<ReadWithoutOptional<S, 'Flatten'>, In>, S> extends infer Done ? Outcome<Done, unknown[]>
  : never;

/** A sequence that was entered, and where its leaves lie in the result. `end` is set on leaving it. */
interface FlattenVisit {
  readonly all: Tuple;
  readonly start: number;
  next: number;
  end?: number;
}

export function flatten<S extends Sequence>(sequence: S): Flatten<S, 'values'> {
  const leaves: unknown[] = [];
  const path: FlattenVisit[] = [];
  const visits = new Map<unknown, FlattenVisit>();

  function enter(nested: unknown): void {
    const earlier = visits.get(nested);
    if (earlier) {
      const end = earlier.end ?? refuse('Flatten', 'a sequence contains itself');
      allowed('Flatten', leaves.length + end - earlier.start);
      for (let index = earlier.start; index < end; index++) leaves.push(leaves[index]);
    } else {
      const visit = { all: read('Flatten', nested), start: leaves.length, next: 0 };
      allowed('Flatten', leaves.length + visit.all.length);
      visits.set(nested, visit);
      path.push(visit);
    }
  }

  enter(sequence);
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    if (visit.next < visit.all.length) {
      const element = visit.all[visit.next++];
      if (isArray(element) || isCustom(element)) enter(element);
      else leaves.push(element);
    } else {
      visit.end = leaves.length;
      path.pop();
    }
  }
  return computed(leaves);
}
