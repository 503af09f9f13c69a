import { isIterator } from '../sequence/iterator.js';
import { isPlainObject, type PlainObject } from '../type/object.js';
import { isArray } from '../sequence/read.js';
import { sameValue } from './same-value.js';

/** A text that equal values share. It looks only `depth` levels down, which also ends a cycle. */
function outline(value: unknown, depth: number): string {
  if (Object(value) !== value) return String(value);
  if (depth === 0 || isIterator(value)) return '';
  if (isArray(value)) return Array.from(value, (member) => outline(member, depth - 1)).join();
  const keys = isPlainObject(value) ? Object.getOwnPropertyNames(value).sort() : [];
  return keys.map((key) => key + outline((value as PlainObject)[key], depth - 1)).join();
}

function bucketName(key: unknown): unknown {
  return isArray(key) || isPlainObject(key) || isIterator(key) ? outline(key, 3) : key;
}

export type Pair = [key: unknown, data: unknown];

/** A map whose keys are compared by {@link sameValue}. A lookup compares only keys of the same outline. */
export class ValueMap {
  /** In insertion order. */
  readonly pairs: Pair[] = [];
  readonly #buckets = new Map<unknown, Pair[]>();

  find(key: unknown): Pair | undefined {
    return this.#buckets.get(bucketName(key))?.find(([other]) => sameValue(other, key));
  }

  /** Gives whether the key is new. An old one keeps its place. */
  set(key: unknown, data: unknown): boolean {
    const name = bucketName(key);
    const bucket = this.#buckets.get(name) ?? [];
    const old = bucket.find(([other]) => sameValue(other, key));
    if (old) {
      old[1] = data;
      return false;
    }
    const pair: Pair = [key, data];
    this.pairs.push(pair);
    bucket.push(pair);
    this.#buckets.set(name, bucket);
    return true;
  }
}
