import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import type { World } from '../kernel/operation/world.js';
import type { Held } from '../kernel/tuple/shape.js';
import { asKeyName, type AsKeyName } from '../kernel/type/key.js';
import type { Flat } from '../kernel/type/mapped.js';
import type { Detached } from './machinery/detached.js';
import { inheritedBy } from './machinery/inherited.js';
import type { ListedKey } from './machinery/key.js';
import {
  asObject,
  objectOf,
  type AsCopied,
  type Member,
  type ObjectValue,
  type SureKeys,
  type Unemptied,
  type UnlessOneFails,
} from './machinery/members.js';
import type { Renamed } from './map-keys.js';

type WithoutSymbols<O> = Flat<{ [Key in keyof O as Exclude<Key, symbol>]: O[Key] }>;

type ValuesAsNames<O, In> = {
  [Key in keyof O]-?: AsKeyName<
    In extends 'values' ? PresumedAs<Held<O, Key>, PropertyKey> : Held<O, Key>,
    'record.Invert'
  >;
};

type KeysAsValues<O> = { -readonly [Key in keyof O]: ListedKey<Key> };

/** A signature for the names of all numbers would not take a number as the key. */
type ByNumber<O> = {
  [Key in keyof O as [Key, `${number}`] extends [`${number}`, Key] ? number : Key]: O[Key];
};

type InvertedAs<O, Names> = UnlessOneFails<
  SureKeys<O>,
  Names,
  Detached<ByNumber<Renamed<KeysAsValues<O>, Names>>>
>;

type Inverted<O, In> =
  O extends Failure ? O : InvertedAs<WithoutSymbols<O>, ValuesAsNames<WithoutSymbols<O>, In>>;

type InvertResult<O, In> =
  [O, In] extends [infer Given, infer Among] ?
    Inverted<AsCopied<Unemptied<Given, Among>, 'record.Invert'>, Among>
  : never;

/**
 * The object from each value to its key. Of members with one value the last wins, and the type, which knows no order,
 * has all their keys. Symbol keys are left out. Fails if a value is not a string, a number or a symbol.
 * @example
 * record.Invert<{ a: 'x'; b: 1 }> // { x: 'a'; 1: 'b' }
 * record.invert({ a: 'x', b: 1 }) // { x: 'a', 1: 'b' }
 */
export type Invert<O, In extends World = 'types'> =
  Attempt<InvertResult<O, In>, O> extends infer Done ? Outcome<Done, object> : never;

export function invert<O extends ObjectValue>(object: O): Invert<O, 'values'> {
  const source = asObject('record.Invert', object);
  const getters = inheritedBy(source).map(([key, read]): Member => [key, read()]);
  return objectOf(
    [...getters, ...Object.entries(source)].map(([key, value]) => [asKeyName('record.Invert', value), key]),
  );
}
