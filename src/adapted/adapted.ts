import { byIndex, type access, type Access, type Cell } from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import type { Entry } from '../kernel/sequence/entry.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import { isObject } from '../kernel/type/object.js';
import type { elements } from '../kernel/sequence/read.js';
import { sameValue } from '../kernel/equality/same-value.js';
import type { Member, MemberType } from './member.js';

type MemberTypes<T, Members> = { -readonly [I in keyof Members]: MemberType<T, Members[I]> };

/**
 * A live random-access sequence of members of a `T`, as `adaptStruct`, `adaptStructNamed` and `adaptAdt` give.
 * A member is a name or `[getter, setter?]`. Reading the sequence fails if `T` lacks one.
 * @example
 * ToTuple<Adapted<{ name: string; age: number }, ['age', 'name']>> // [number, string]
 */
export interface Adapted<T, Members, Name = 'Adapted'> extends Collection {
  readonly [Symbol.toStringTag]: Name;
  readonly [access]: { category: 'random access' };
  [elements](): Gathered<MemberTypes<T, Members>>;
}

type AdaptedEntry<T, Given> =
  Given extends readonly [infer Name, infer Key] ? [Key, MemberType<T, Name>]
  : Given extends readonly [unknown, unknown, infer Key] ? [Key, MemberType<T, Given>]
  : Mismatch<'AdaptedAssoc', 'a member and its key', Given>;

type AdaptedEntries<T, Members> = { -readonly [I in keyof Members]: AdaptedEntry<T, Members[I]> };

type AdaptedValues<Entries> = { [I in keyof Entries]: Entries[I] extends Entry ? Entries[I][1] : Entries[I] };

/**
 * An {@link Adapted} object that is associative too, as `adaptAssocStruct`, `adaptAssocStructNamed` and
 * `adaptAssocAdt` give. A member is `[name, key]` or `[getter, setter, key]`. The elements are the members' values.
 * @example
 * ToTuple<AdaptedAssoc<{ age: number }, [['age', 'years']]>> // [number]
 * AtKey<AdaptedAssoc<{ age: number }, [['age', 'years']]>, 'years'> // number
 */
export interface AdaptedAssoc<T, Members, Name = 'Adapted'> extends Collection {
  readonly [Symbol.toStringTag]: Name;
  readonly [access]: { category: 'random access'; entries: AdaptedEntries<T, Members> };
  [elements](): Gathered<AdaptedValues<AdaptedEntries<T, Members>>>;
}

/** Gives the function that adapts an object. `find` gives the index of a key, or -1. */
export function adapter(
  operation: string,
  name: unknown,
  members: readonly Member[],
  find?: (key: unknown) => number,
): (object: unknown) => never {
  const kind = typeof name === 'string' ? name : mismatch(operation, 'a name', name);
  return (object) => {
    if (!isObject(object) && typeof object !== 'function') return mismatch(operation, 'an object', object);
    const source = byIndex(
      'random access',
      () => members.length,
      (index) => members[index](object),
    );
    const lookup: Access['lookup'] = find && ((key) => members[find(key)]?.(object));
    return collection(kind, { ...source, lookup });
  };
}

function withKey(cell: Cell, key: unknown): Cell {
  cell.entry = () => [key, cell.get()];
  return cell;
}

/** Of members with equal keys, the first is found. */
export function assocAdapter(
  operation: string,
  name: unknown,
  keyed: readonly [member: Member, key: unknown][],
): (object: unknown) => never {
  const search = (key: unknown): number => keyed.findIndex(([, other]) => sameValue(key, other));
  const indices = new Map(keyed.map(([, key]) => [key, search(key)]));
  const members = keyed.map(
    ([member, key]): Member =>
      (object) =>
        withKey(member(object), key),
  );
  return adapter(operation, name, members, (key) => indices.get(key) ?? (isObject(key) ? search(key) : -1));
}
