import { computed } from '../operation/world.js';
import { isObject } from '../type/object.js';
import { access, valuesIn, type Access } from './access.js';
import { elements, type ElementOf } from './read.js';

/**
 * What the containers, views and adapted objects have in common. Each declares its own `access` and `elements`
 * members, which the compiler computes only when they are read.
 */
export interface Collection {
  [Symbol.iterator](): IterableIterator<ElementOf<this>>;
}

type Inspect = (value: unknown, options: object) => string;

const inspection: unique symbol = Symbol.for('nodejs.util.inspect.custom');

export class SequenceObject {
  readonly #kind: string;
  readonly #access: Access;

  constructor(kind: string, source: Access) {
    this.#kind = kind;
    this.#access = source;
  }

  get [access](): Access {
    return this.#access;
  }

  get [Symbol.toStringTag](): string {
    return this.#kind;
  }

  [elements](): unknown[] {
    return Array.from(this);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return valuesIn(this.#access.cells());
  }

  toJSON(): unknown[] {
    return this[elements]();
  }

  [inspection](depth: number | null, options: object, inspect: Inspect): string {
    return `${this.#kind} ${inspect(this[elements](), { ...options, depth })}`;
  }
}

/** An iterable sequence that prints as its kind and its elements. */
export function collection(kind: string, source: Access): never {
  return computed(new SequenceObject(kind, source));
}

/** Unlike `instanceof`, this knows a sequence that another copy of the package made. */
export function isOfKind(value: unknown, kind: string): boolean {
  return isObject(value) && access in value && Reflect.get(value, Symbol.toStringTag) === kind;
}
