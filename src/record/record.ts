import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { AsKeyName } from '../kernel/type/key.js';

type RecordOfKeys<Key, X> =
  [Key] extends [PropertyKey] ? { [Each in Key]: X }
  : Extract<AsKeyName<Exclude<Key, PropertyKey>, 'record.Record'>, Failure>;

/**
 * The object type with `X` under each key of a union. Fails if one is not a string, a number or a symbol.
 * @example
 * record.Record<'a' | 'b', 1> // { a: 1; b: 1 }
 */
export type Record<Key, X> =
  Attempt<RecordOfKeys<Key, X>, Key, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : object & { [Each in NoInfer<Key> & PropertyKey]: NoInfer<X> }
  : never;
