// One element of an adapted object: a property, or a getter and its setter.
import type { Cell } from '../kernel/sequence/access.js';
import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import { mismatch } from '../kernel/failure/mismatch.js';
import { isArray } from '../kernel/sequence/read.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { PlainReturn } from '../lambda/plain-result.js';

/** Finds a member in an object. */
export type Member = (object: object) => Cell;

type PropertyType<T, Name> =
  Name extends keyof T ? T[Name]
  : Name extends string | number ? FailureOf<'Adapted', `there is no member ${Name}`>
  : FailureOf<'Adapted', 'there is no such member'>;

/** What a getter gives, be it a function or the name of a method. */
export type Got<T, Getter> =
  Getter extends keyof T ? PlainReturn<T[Getter]>
  : Getter extends PropertyKey ? PropertyType<T, Getter>
  : PlainReturn<Getter>;

/** The type of a member that is given as a name or as `[getter, setter?]`. */
export type MemberType<T, Given> = Given extends Tuple ? Got<T, Given[0]> : PropertyType<T, Given>;

function isName(value: unknown): value is PropertyKey {
  return ['string', 'number', 'symbol'].includes(typeof value);
}

/** Whether an assignment would succeed. It is asked first, so that a failed `swap` has changed nothing. */
function isWritable(object: object, name: PropertyKey): boolean {
  for (let owner: object | null = object; owner; owner = Reflect.getPrototypeOf(owner)) {
    const found = Reflect.getOwnPropertyDescriptor(owner, name);
    if (found && (owner === object || !found.writable)) return found.writable ?? found.set !== undefined;
    if (found) break;
  }
  return Object.isExtensible(object);
}

export function property(operation: string, name: unknown): Member {
  if (!isName(name)) return mismatch(operation, 'a member name', name);
  return (object) => ({
    get: (): unknown => Reflect.get(object, name),
    get set(): Cell['set'] {
      return isWritable(object, name) ? (value) => Reflect.set(object, name, value) : undefined;
    },
  });
}

type Accessor = (object: object, ...args: unknown[]) => unknown;

function accessor(operation: string, given: unknown): Accessor {
  if (typeof given === 'function') return given as Accessor;
  if (!isName(given)) return mismatch(operation, 'a function or a method name', given);
  return (object, ...args) => {
    const method: unknown = Reflect.get(object, given);
    if (typeof method !== 'function') return refuse(operation, `there is no method ${String(given)}`);
    return Reflect.apply(method, object, args) as unknown;
  };
}

export function accessorPair(operation: string, [getter, setter]: Tuple): Member {
  const get = accessor(operation, getter);
  const set = setter === undefined ? undefined : accessor(operation, setter);
  return (object) => ({ get: () => get(object), set: set && ((value) => set(object, value)) });
}

/** A member that is written as a tuple of one of these lengths. */
export function parts(operation: string, expected: string, given: unknown, ...lengths: number[]): Tuple {
  return isArray(given) && lengths.includes(given.length) ? given : mismatch(operation, expected, given);
}
