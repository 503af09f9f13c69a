import type { Failed, SuccessesIfAny } from '../../kernel/failure/failure.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import { read, type ReadWithoutOptional } from '../../kernel/sequence/read.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Call1 } from '../../lambda/call.js';
import { callback } from '../../lambda/callback.js';

// Each element beside the key that a lambda gives it.

type PairWith<Key, X> = Failed<Key> extends true ? Key : [SuccessesIfAny<Key>, X];

type EachPaired<T, KeyOf> = { [At in keyof T]: PairWith<Call1<KeyOf, T[At]>, T[At]> };

type KeyedPairsOf<T, KeyOf> = T extends Tuple ? Gathered<EachPaired<T, KeyOf>> : T;

/** The `[key, element]` pairs of the sequence `S`, or the first failure. */
export type KeyedPairs<S, KeyOf, Name extends string> =
  [S, KeyOf] extends [infer Given, infer F] ? KeyedPairsOf<ReadWithoutOptional<Given, Name>, F> : never;

export function keyedPairs<Key>(
  name: string,
  sequence: unknown,
  operation: unknown,
  asKey: (name: string, key: unknown) => Key,
): [Key, unknown][] {
  const all = read(name, sequence);
  const keyFor = callback(name, operation, 1);
  return Array.from(all, (element) => [asKey(name, keyFor(element)), element]);
}
