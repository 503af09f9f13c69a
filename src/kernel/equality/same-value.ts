// Equality of values by content.

import { isIterator } from '../sequence/iterator.js';
import { isObject, isPlainObject } from '../type/object.js';
import { isArray, read } from '../sequence/read.js';

/** What to compare of two sequences. One is not read to be compared with itself. */
export function elementsOfBoth(a: unknown, b: unknown): [unknown, unknown] {
  return a === b ? [a, b] : [read('EqualTo', a), read('EqualTo', b)];
}

/** The members to compare next, or nothing if the two differ already. */
function memberPairs(a: object, b: object): [unknown, unknown][] | undefined {
  if (isArray(a) && isArray(b)) {
    return a.length === b.length ? Array.from(a, (element, index) => [element, b[index]]) : undefined;
  }
  if (isIterator(a) && isIterator(b)) {
    return a.index === b.index ? [elementsOfBoth(a.sequence, b.sequence)] : undefined;
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return undefined;
  const keys = Reflect.ownKeys(a);
  const sameKeys = keys.length === Reflect.ownKeys(b).length && keys.every((key) => Object.hasOwn(b, key));
  return sameKeys ? keys.map((key) => [a[key], b[key]]) : undefined;
}

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** SameValueZero, with arrays and plain objects by content. Deep and cyclic values are safe. */
export function sameValue(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return sameValueZero(left, right);
  const pending: [unknown, unknown][] = [[left, right]];
  const compared = new Map<object, Set<object>>();
  for (const [a, b] of pending) {
    if (sameValueZero(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const pairs = memberPairs(a, b);
    if (!pairs) return false;
    for (const pair of pairs) pending.push(pair);
  }
  return true;
}
