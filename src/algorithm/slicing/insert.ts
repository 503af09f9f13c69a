import { indexIn, type IndexIn } from '../../iterator/origin.js';
import type { Appended } from '../../kernel/failure/limit.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import { boundary } from '../../kernel/sequence/position.js';
import { read, type ReadShape, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Value } from '../../kernel/type/inference.js';
import { sliced, type Absorbed, type Cut, type Halves } from '../machinery/cut.js';

type InsertedAtCut<Cuts, Added, Name extends string, In> =
  Cuts extends Halves ? Appended<Appended<Cuts['before'], Added, Name, In>, Cuts['after'], Name, In> : Cuts;

type InsertedElements<S, Pos, Added, Name extends string, In> = Absorbed<
  InsertedAtCut<Cut<ReadShape<S, Name>, IndexIn<Pos, S, Name>, Name>, Added, Name, In>
>;

function inserted(name: string, sequence: unknown, pos: unknown, added: unknown): never {
  const all = read(name, sequence);
  const at = boundary(name, indexIn(name, pos, sequence), all.length);
  return computed([...sliced(all, 0, at), ...read(name, added), ...sliced(all, at)]);
}

/**
 * The sequence with `X` before the position `Pos`: an iterator, or an index that counts from the end if it is
 * negative. Fails out of range, and the type fails past 9,999 elements.
 * @example
 * Insert<[1, 2, 3], 1, 'x'> // [1, 'x', 2, 3]
 * insert([1, 2, 3], 3, 'x') // [1, 2, 3, 'x']
 */
export type Insert<S, Pos, X, In extends World = 'types'> =
  Attempt<InsertedElements<S, Pos, [X], 'Insert', In>, S, Pos, X> extends infer Done ?
    Outcome<Done, ArrayBound<S | [X]>>
  : never;

export function insert<S extends Sequence, Pos extends number | IteratorAt, X extends Value>(
  sequence: S,
  pos: Pos,
  element: X,
): Insert<S, Pos, X, 'values'> {
  return inserted('Insert', sequence, pos, [element]);
}

/**
 * The sequence with the elements of `Added` before the position `Pos`. Fails as `Insert` does.
 * @example
 * InsertRange<[1, 4], 1, [2, 3]> // [1, 2, 3, 4]
 * insertRange([1, 4], -1, [2, 3]) // [1, 2, 3, 4]
 */
export type InsertRange<S, Pos, Added, In extends World = 'types'> =
  Attempt<
    InsertedElements<S, Pos, ReadWithoutOptional<Added, 'InsertRange'>, 'InsertRange', In>,
    S,
    Pos,
    Added
  > extends infer Done ?
    Outcome<Done, ArrayBound<S | Added>>
  : never;

export function insertRange<S extends Sequence, Pos extends number | IteratorAt, Added extends Sequence>(
  sequence: S,
  pos: Pos,
  added: Added,
): InsertRange<S, Pos, Added, 'values'> {
  return inserted('InsertRange', sequence, pos, added);
}
