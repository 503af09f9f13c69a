import { isSequence, toTuple, type Sequence } from 'typefold';
import { capped } from '../limits.js';

const deepest = 50;

function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function keyText(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${String(key)}]`;
  return /^([A-Za-z_$][\w$]*|\d+)$/.test(key) ? key : quoted(key);
}

function kindOf(value: object): string {
  const tag: unknown = Reflect.get(value, Symbol.toStringTag);
  const name = typeof tag === 'string' ? tag : value.constructor?.name;
  return typeof name === 'string' && name !== '' && name !== 'Object' ? `${name} ` : '';
}

/** Writes a value as the compiler writes its type, as far as the two can agree. It never throws. */
export function printValue(whole: unknown, length: number): string {
  const enclosing = new Set<object>();
  let written = 0;

  function listed<T>(items: Iterable<T>, each: (item: T) => string): string {
    const texts: string[] = [];
    for (const item of items) {
      if (written > length) break;
      texts.push(each(item));
    }
    return texts.join(', ');
  }

  function braced(value: object, members: string): string {
    return `${kindOf(value)}${members ? `{ ${members} }` : '{}'}`;
  }

  function member(value: object, key: string | symbol): string {
    return `${keyText(key)}: ${print(Reflect.get(value, key))}`;
  }

  function object(value: object): string {
    if (Array.isArray(value)) return `[${listed(value, print)}]`;
    if (value instanceof Error || value instanceof RegExp || value instanceof URL) return String(value);
    if (value instanceof Date) return `Date ${value.toJSON() ?? 'invalid'}`;
    if (value instanceof Map)
      return braced(
        value,
        listed(value, ([key, item]) => `${print(key)} => ${print(item)}`),
      );
    if (value instanceof Set) return braced(value, listed(value, print));
    // A view is read through its iterator, which computes no more than is printed.
    if (isSequence(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
      const items = Symbol.iterator in value ? value : toTuple(value as Sequence);
      return `${kindOf(value)}[${listed(items as Iterable<unknown>, print)}]`;
    }
    const keys = Reflect.ownKeys(value).filter((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    return braced(
      value,
      listed(keys, (key) => member(value, key)),
    );
  }

  function leaf(value: unknown): string {
    if (typeof value === 'string') return quoted(value.slice(0, length));
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return value.name ? `[function ${value.name}]` : '[function]';
    return Object.is(value, -0) ? '-0' : String(value);
  }

  function print(value: unknown): string {
    if (typeof value !== 'object' || value === null) {
      const text = leaf(value);
      written += text.length;
      return text;
    }
    written++;
    if (enclosing.has(value)) return '[circular]';
    if (enclosing.size > deepest) return '…';
    enclosing.add(value);
    try {
      return object(value);
    } catch (error) {
      return `[threw ${error instanceof Error ? error.message : 'when read'}]`;
    } finally {
      enclosing.delete(value);
    }
  }

  return capped(print(whole), length);
}
