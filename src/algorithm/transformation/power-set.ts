import { allowedRows, type TooLong } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Tuple } from '../../kernel/type/basic.js';

type PrefixedSubsets<Found extends Tuple[], X> = { [Key in keyof Found]: [X, ...Found[Key]] };

type Subsets<T, Found extends Tuple[] = [[]]> =
  T extends [...infer Init, infer Last] ? Subsets<Init, [...Found, ...PrefixedSubsets<Found, Last>]> : Found;

type AllSubsets<T, In> =
  T extends Tuple ?
    '13' extends keyof T ? TooLong<'PowerSet', In, [[], ...T[number][][]]>
    : number extends T['length'] ? [[], ...T[number][][]]
    : Subsets<T>
  : T;

/**
 * Every subsequence: those without the first element, then those with it. The type fails on more than
 * 13 elements, which have more than 9,999.
 * @example
 * PowerSet<[1, 2]> // [[], [2], [1], [1, 2]]
 * powerSet([1, 2]) // [[], [2], [1], [1, 2]]
 */
export type PowerSet<S, In extends World = 'types'> =
  Attempt<AllSubsets<ReadWithoutOptional<S, 'PowerSet'>, In>, S> extends infer Done ?
    Outcome<Done, ElementOf<S>[][]>
  : never;

export function powerSet<S extends Sequence>(sequence: S): PowerSet<S, 'values'> {
  const all = read('PowerSet', sequence);
  allowedRows('PowerSet', 2 ** all.length, all.length / 2);
  return computed(
    Array.from(all).reduceRight<Tuple[]>(
      (found, element) => found.concat(found.map((subset) => [element, ...subset])),
      [[]],
    ),
  );
}
