// Values as source: as an expression, and as the narrowest type that has them.
import { runInNewContext } from 'node:vm';
import * as app from './application.js';

const classes = [app.WithMethod, app.Fields, app.WithGetter, app.WithSecret, app.Refusal];

/** The same data, with the prototypes of another realm. Programs call it too. */
export const foreign = runInNewContext(`(function copy(value) {
  if (Array.isArray(value)) return Array.from(value, copy);
  const isPlain = typeof value === 'object' && value && value.constructor?.name === 'Object';
  return isPlain ? Object.fromEntries(Reflect.ownKeys(value).map((key) => [key, copy(value[key])])) : value;
})`) as <T>(value: T) => T;

const isForeign = (value: object) => !(value instanceof Object);

/** The instances that programs use, each with its source and its type. */
export const builtIns: [make: () => object, source: string, type: string][] = [
  [() => new Date(0), 'new Date(0)', 'Date'],
  [() => /a/, '/a/', 'RegExp'],
  [() => new Map([['a', 1]]), 'new Map([["a", 1]])', 'Map<string, number>'],
  [() => new Set([1]), 'new Set([1])', 'Set<number>'],
  [() => new Error('a'), 'new Error("a")', 'Error'],
];

const builtInLike = (value: object) => builtIns.find(([make]) => make().constructor === value.constructor);

function keyOf(key: string | symbol) {
  if (typeof key === 'symbol') return '[app.tag]';
  return /^(0|[1-9]\d{0,14})$/.test(key) ? key : JSON.stringify(key);
}

function written(value: unknown, inner: (member: unknown) => string): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Reflect.ownKeys(value).map((key) => `${keyOf(key)}: ${inner(memberOf(value, key))}`);
  return `{ ${members.join(', ')} }`;
}

const unreadable = Symbol('unreadable');

/** A getter may fail, and then gives no value for a type to hold. */
function memberOf(object: object, key: string | symbol): unknown {
  try {
    return Reflect.get(object, key);
  } catch {
    return unreadable;
  }
}

const classOf = (value: object) => classes.find((each) => value instanceof each);

const fieldsOf = (instance: object, write: (field: unknown) => string) =>
  ['a', 'b'].map((name) => write(Reflect.get(instance, name))).join(', ');

/** An expression for a value. For primitives, arrays and plain objects it is their exact type as well. */
export function spell(value: unknown): string {
  if (value === app.tag) return 'app.tag';
  if (value === app.one) return 'app.one';
  if (typeof value !== 'object' || value === null) return written(value, spell);
  if (isForeign(value)) return `foreign(${written(value, spell)})`;
  const made = classOf(value);
  if (made) return `new app.${made.name}(${fieldsOf(value, spell)})`;
  return builtInLike(value)?.[1] ?? written(value, spell);
}

const colours = Object.entries<string>(app.Colour);

/** The narrowest type of a value. The strings that programs brand or enumerate are used in no other way. */
export function typeOf(value: unknown): string {
  if (value === app.tag) return 'typeof app.tag';
  // A function cannot be seen into, so it passes for any.
  if (typeof value === 'function') return '((...args: any[]) => never)';
  if (value === unreadable) return 'never';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'number';
  if (typeof value === 'string') {
    const colour = colours.find(([, each]) => each === value);
    if (colour) return `app.Colour.${colour[0]}`;
    return value.startsWith('sku-') ? `(${spell(value)} & app.Sku)` : spell(value);
  }
  if (typeof value !== 'object' || value === null) return written(value, typeOf);
  const made = classOf(value);
  if (made) return `app.${made.name}<${fieldsOf(value, typeOf)}>`;
  return builtInLike(value)?.[2] ?? written(value, typeOf);
}
