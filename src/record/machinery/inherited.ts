// A type lists a class's getters and methods among its members, and so does the type of a copy. So that this is true,
// a copy has them too. As on the instance they are not enumerable, and nothing is computed until one is read.

import { TypefoldError } from '../../kernel/failure/failure.js';
import { isPlainObject } from '../../kernel/type/object.js';
import { isBuiltIn, prototypesOf } from './instance.js';
import { setMember } from './members.js';

/** The names that a copy never takes over, as they would change how it prints or what it inherits. */
export type Unreachable = keyof typeof Object.prototype | '__proto__';

export type Inherited = [key: string | symbol, read: () => unknown, isGetter?: boolean];

function unlistedNames(object: object): string[] {
  if (isBuiltIn(object)) return [];
  const owners = [object, ...prototypesOf(object)];
  const names = owners.flatMap((owner) => Object.getOwnPropertyNames(owner));
  // On a plain object, a hidden value is the bookkeeping of some framework.
  const counts = (name: string): boolean =>
    owners.length > 1 || !('value' in (Reflect.getOwnPropertyDescriptor(object, name) ?? {}));
  return names.filter(
    (name) =>
      !Object.prototype.propertyIsEnumerable.call(object, name) &&
      !(name in Object.prototype) &&
      name !== 'toJSON' &&
      counts(name),
  );
}

/** The members that a spread would lose. A method stays bound to its object. */
export function inheritedBy(object: object): Inherited[] {
  const owners = isPlainObject(object) ? [object] : prototypesOf(object);
  return Array.from(new Set(unlistedNames(object)), (name): Inherited => [
    name,
    (): unknown => {
      const member: unknown = Reflect.get(object, name);
      return typeof member === 'function' ? member.bind(object) : member;
    },
    owners.some((owner) => Reflect.getOwnPropertyDescriptor(owner, name)?.get),
  ]);
}

/** Gives `copy` these members. One that takes the place of an enumerable member is enumerable too. */
export function withInherited<Copy extends object>(copy: Copy, members: Inherited[]): Copy {
  for (const [key, get] of members) {
    Object.defineProperty(copy, key, {
      get,
      set: (value) => setMember(copy, key, value),
      configurable: true,
    });
  }
  return copy;
}

/**
 * Runs a callback on an inherited member. It may not be meant for one, such as a private method, so an error only
 * leaves the member out. Our own failure on a getter is thrown: the type takes a getter for a field, and fails too.
 */
export function quietly<Result>([, , isGetter]: Inherited, compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (isGetter && error instanceof TypefoldError) throw error;
    return undefined;
  }
}

export function renamed(
  members: Inherited[],
  keyFor: (key: string | symbol) => string | symbol,
): Inherited[] {
  return members.flatMap((member): Inherited[] => {
    const [key, read] = member;
    const name = quietly(member, () => keyFor(key));
    return name === undefined ? [] : [[name, read]];
  });
}
