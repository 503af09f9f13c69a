// The type is a chain of blocks of a hundred, so that a push costs the same at any length and nests little.
import type { Fold } from '../algorithm/iteration/fold.js';
import type { Chunk } from '../algorithm/slicing/window.js';
import type { Appended } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { access, Cell } from '../kernel/sequence/access.js';
import { SequenceObject, type Collection } from '../kernel/sequence/collection.js';
import {
  read,
  type ElementOf,
  type elements,
  type ReadWithoutOptional,
  type Sequence,
} from '../kernel/sequence/read.js';
import { stack, type Stack } from '../kernel/sequence/stack.js';
import type { Reversed } from '../kernel/tuple/reverse.js';
import type { IsFixed } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Fn } from '../lambda/fn.js';
import type { WithoutFirst } from '../sequence/pop.js';

interface ListLink {
  '~block': Tuple;
  '~rest': unknown;
}

interface ListBox<L = unknown> {
  list: L;
}

/**
 * The rest of a list. To compare a type the compiler walks all its type arguments, and so the whole chain. It stops at
 * an intersection, hence the `object &`.
 */
type BoxedList<L> = L extends undefined ? L : object & ListBox<L>;

type UnboxedList<Rest> = Rest extends ListBox ? Rest['list'] : undefined;

type ListElements<At, Done = []> =
  At extends ListLink ?
    ListElements<UnboxedList<At['~rest']>, Appended<Done, At['~block'], 'MakeList', 'types'>>
  : Done;

/** A full first block stays as it is, and the element starts a new one. */
type ListPushed<L extends ListLink, X> =
  '99' extends keyof L['~block'] ? List<[X], BoxedList<L>> : List<[X, ...L['~block']], L['~rest']>;

type ListPopped<Remainder, Rest> =
  [Remainder, Rest] extends [[], ListBox] ? UnboxedList<Rest>
  : Remainder extends Tuple ? List<Remainder, Rest>
  : Remainder;

/** The stack operations of a list: see kernel/sequence/stack.ts. */
interface ListFront {
  subject: unknown;
  operand: unknown;
  link: Extract<this['subject'], ListLink>;
  top: this['link']['~block'];
  pushed: ListPushed<this['link'], this['operand']>;
  popped: ListPopped<WithoutFirst<this['top']>, this['link']['~rest']>;
  cleared: List<[]>;
  unsized: List<this['operand'][]>;
}

/**
 * A forward sequence whose front operations take constant time. Past a hundred elements it continues in `Rest`.
 * @example
 * PushFront<List<[2]>, 1> // List<[1, 2]>
 */
export interface List<out Block extends Tuple = unknown[], out Rest = undefined> extends Collection {
  readonly [access]: { category: 'forward' };
  readonly [stack]: ListFront;
  readonly '~block': Block;
  readonly '~rest': Rest;
  [elements](): ListElements<this>;
}

interface ListNode {
  element: unknown;
  readonly next: ListNode | undefined;
}

function* cellsFrom(first: ListNode | undefined): Generator<Cell> {
  for (let at = first; at; at = at.next) {
    const node = at;
    yield { get: () => node.element, set: (value) => (node.element = value) };
  }
}

class ListObject extends SequenceObject {
  readonly #front: Stack;

  constructor(first: ListNode | undefined, size: number) {
    super('List', {
      category: 'forward',
      size: () => size,
      cell: (index) => Array.from(cellsFrom(first))[index],
      cells: () => cellsFrom(first),
    });
    this.#front = {
      push: (element) => new ListObject({ element, next: first }, size + 1),
      pop: () => first && new ListObject(first.next, size - 1),
      clear: () => new ListObject(undefined, 0),
    };
  }

  get [stack](): Stack {
    return this.#front;
  }
}

/** Puts a block, given back to front, before a list. */
interface PrependBlock extends Fn {
  result: List<Reversed<Extract<this['arg2'], Tuple>>, BoxedList<this['arg1']>>;
}

type ListOf<T> =
  T extends Tuple ?
    [IsFixed<T['length']>, '100'] extends [true, keyof T] ?
      Fold<Chunk<Reversed<T>, 100>, undefined, PrependBlock>
    : List<T>
  : T;

/**
 * A list of the elements of `S`. `PushFront`, `PopFront` and `Clear` keep it a list, and share its elements.
 * @example
 * ToTuple<PushFront<MakeList<[2, 3]>, 1>> // [1, 2, 3]
 * toTuple(pushFront(makeList([2, 3]), 1)) // [1, 2, 3]
 */
export type MakeList<S = []> =
  Attempt<ListOf<ReadWithoutOptional<S, 'MakeList'>>> extends infer Done ? Outcome<Done, List<ElementOf<S>[]>>
  : never;

export function makeList<S extends Sequence = []>(sequence?: S): MakeList<S> {
  const all = sequence === undefined ? [] : Array.from(read('MakeList', sequence));
  const first = all.reduceRight<ListNode | undefined>((next, element) => ({ element, next }), undefined);
  return computed(new ListObject(first, all.length));
}
