import { mark, type Marks } from '../kernel/marks.js';
import { computed } from '../kernel/operation/world.js';
import type { Callback } from './fn.js';
import type { Placeholder } from './placeholder.js';

// The lambdas that stand for another one: the placeholders, and what `protect` and `outer` make.

/** A lambda that stands for another one, which is what `lazy.Apply` calls. */
export type Reference = Placeholder | { '~protected': unknown } | { '~enclosing': unknown };

/** `'next'` is the placeholder `_`, which takes its number from its place. */
type Kind = 'placeholder' | 'next' | 'protected' | 'outer';

const reference: Marks['reference'] = /* @__PURE__ */ mark('reference');

const held: Marks['protected'] = /* @__PURE__ */ mark('protected');

export function asReference(f: Callback, kind: Kind): never {
  return computed(Object.assign(f, { [reference]: kind }));
}

export function referenceKind(operand: unknown): Kind | undefined {
  return typeof operand === 'function' ? (operand as { [reference]?: Kind })[reference] : undefined;
}

export function holding(f: Callback, value: unknown): never {
  return asReference(Object.assign(f, { [held]: value }), 'protected');
}

/** What `protect` was given, or else the lambda itself. */
export function unprotected(f: Callback): unknown {
  return (f as { [held]?: unknown })[held] ?? f;
}
