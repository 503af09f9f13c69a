import type { FailureOf } from '../kernel/failure/failure.js';
import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import type { ElementOf, ReadWithoutOptional } from '../kernel/sequence/read.js';
import type { Intersected, LastMembers, WithoutMembers } from '../kernel/type/union.js';
import type { Tuple } from '../kernel/type/basic.js';

type AnyElement<T> = T extends Tuple ? T[number] : T;

/**
 * The union of a sequence's elements.
 * @example
 * union.FromSequence<[1, 'a', 1]> // 1 | 'a'
 */
export type FromSequence<S> =
  Attempt<AnyElement<ReadWithoutOptional<S, 'union.FromSequence'>>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

/**
 * The intersection of a union's members. That of no members is `unknown`.
 * @example
 * union.ToIntersection<{ a: 1 } | { b: 2 }> // { a: 1 } & { b: 2 }
 */
export type ToIntersection<U> = Attempt<Intersected<U>, U> extends infer Done ? Outcome<Done> : never;

/** Takes the members off the end of the union, a few at a time. */
type UnionAsTuple<U, Done extends Tuple = []> =
  [U] extends [never] ? Done
  : Done['length'] extends 500 ? FailureOf<'union.ToSequence', 'the union has more than 500 members'>
  : UnionAsTuple<WithoutMembers<U, LastMembers<U>>, [...LastMembers<U>, ...Done]>;

/**
 * A tuple of a union's members. Their order is the compiler's, which differs between versions and can change with
 * unrelated code. Fails past 500 members.
 * @example
 * Sort<union.ToSequence<3 | 1 | 2>> // [1, 2, 3]
 */
export type ToSequence<U> = Attempt<UnionAsTuple<U>, U> extends infer Done ? Outcome<Done, U[]> : never;
