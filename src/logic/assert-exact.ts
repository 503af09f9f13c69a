import type { SameType } from '../kernel/equality/same-type.js';
import { sameValue } from '../kernel/equality/same-value.js';
import { refuse } from '../kernel/failure/failure.js';
import { isIterator } from '../kernel/sequence/iterator.js';
import { isArray } from '../kernel/sequence/read.js';
import type { Value } from '../kernel/type/inference.js';
import { isObject, isPlainObject } from '../kernel/type/object.js';
import type { Against } from './assert.js';
import type { Difference } from './difference.js';

const absent = /* @__PURE__ */ Symbol();

interface Place {
  actual: unknown;
  expected: unknown;
  path?: string;
}

/** The members of both side by side, or nothing for values that are compared whole. */
function membersAt({ actual, expected, path }: Place): Place[] | undefined {
  const below = (key: PropertyKey) => (path === undefined ? String(key) : `${path}.${String(key)}`);
  if (isArray(actual) && isArray(expected)) {
    return Array.from({ length: Math.max(actual.length, expected.length) }, (_, index) => ({
      actual: index < actual.length ? actual[index] : absent,
      expected: index < expected.length ? expected[index] : absent,
      path: below(index),
    }));
  }
  if (!isPlainObject(actual) || !isPlainObject(expected) || isIterator(actual)) return undefined;
  return Array.from(new Set([...Reflect.ownKeys(expected), ...Reflect.ownKeys(actual)]), (key) => ({
    actual: Object.hasOwn(actual, key) ? actual[key] : absent,
    expected: Object.hasOwn(expected, key) ? expected[key] : absent,
    path: below(key),
  }));
}

/** Depth first, with a stack of its own, so that deep and cyclic values are safe. */
function firstDifference(whole: Place): Place | undefined {
  const pending = [whole];
  const compared = new Map<unknown, Set<unknown>>();
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { actual, expected } = place;
    if (actual === expected || compared.get(actual)?.has(expected)) continue;
    compared.set(actual, (compared.get(actual) ?? new Set()).add(expected));
    const members = membersAt(place);
    if (!members && !sameValue(actual, expected)) return place;
    for (const member of members?.reverse() ?? []) pending.push(member);
  }
  return undefined;
}

function spelled(value: unknown): string {
  if (value === absent) return 'nothing';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

/** As the type of `this`, it takes no part in inference, and an argument typed `any` or `never` cannot satisfy it. */
type DeclaredExactly<Actual, Wanted> =
  [SameType<Actual, Wanted>] extends [true] ? unknown : Against<void, Difference<Actual, Wanted, 'same'>>;

/**
 * Compiles only if the declared type of `actual` is exactly that of the literal `expected`, and throws if the values
 * differ, as `equalTo` compares them. Both errors name the first place that differs.
 * @eager
 * @example
 * assertExact(reverse([1, 2]), [2, 1]);
 */
export function assertExact<Actual extends Value, Wanted extends Value>(
  this: DeclaredExactly<Actual, Wanted>,
  actual: Actual,
  expected: Wanted,
): void {
  const place = firstDifference({ actual, expected });
  if (!place) return;
  const [wanted, got] = [spelled(place.expected), spelled(place.actual)];
  const where = place.path === undefined ? '' : ` at "${place.path}"`;
  refuse('assertExact', `expected ${wanted}${where}, got ${got === wanted ? 'a different one' : got}`);
}
