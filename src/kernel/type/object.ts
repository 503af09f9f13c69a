/** Object literal types are taken to list all their members. Interfaces and classes promise no such thing. */
export type PlainObject = Record<PropertyKey, unknown>;

/** Whatever `typeof` calls a function. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- users' types have it
export type AnyFunction = Function;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Each realm, such as a frame or a test sandbox, has an `Object.prototype` of its own. */
export function isObjectPrototype(prototype: object): boolean {
  return (
    prototype === Object.prototype ||
    (Reflect.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

export function isPlainObject(value: unknown): value is PlainObject {
  if (!isObject(value)) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === null || isObjectPrototype(prototype);
}

export type HasNoKeys<O> = [keyof O] extends [never] ? true : false;
