// What is known of a loop's state when each step wraps it in one more view.
import type { access, Category } from './access.js';
import type { Collection } from './collection.js';
import type { ElementOf, elements } from './read.js';
import type { Stepped } from './step.js';
import type { Widened } from './widen.js';

/** Views of views to any depth, with elements of the type `X`. */
export interface NestedView<out X> extends Collection {
  readonly [access]: { category: Category; entries: [key: unknown, data: unknown][] };
  [elements](): X[];
}

/** The views of a union as one that forgets their nesting, and its other members. */
export type Unnested<X, Views = Extract<X, Stepped>> =
  [Views] extends [never] ? X : Exclude<X, Stepped> | NestedView<Widened<ElementOf<Views>>>;
