// A call of a lambda builds a frame, which costs more than the work of a small expression. So an expression made of
// eager functions, constants, `_1` and `_2` alone also gets a plain function, which the hot loops call instead.
import { mark, type Marks } from '../kernel/marks.js';
import { computed } from '../kernel/operation/world.js';
import type { Tuple } from '../kernel/type/basic.js';
import { isLambda, type Callback } from './fn.js';

export type Direct = (first: unknown, second?: unknown) => unknown;

export interface Shortcut {
  readonly call: Direct;
  /** How many arguments it reads. A call with fewer has to fail, and goes the long way. */
  readonly reads: number;
}

export const shortcut: Marks['shortcut'] = /* @__PURE__ */ mark('shortcut');

export function shortcutOf(operand: unknown): Shortcut | undefined {
  if (!isLambda(operand)) return { call: () => operand, reads: 0 };
  return (operand as { [shortcut]?: Shortcut })[shortcut];
}

export function withShortcut(f: Callback, found: Shortcut | undefined): never {
  return computed(Object.assign(f, { [shortcut]: found }));
}

/** The shortcut for an eager function of one or two operands. Each call saved is a good part of the whole. */
export function applied(eager: Direct, [left, right]: Tuple): Shortcut | undefined {
  const [x, y] = [shortcutOf(left), shortcutOf(right)];
  if (!x || !y) return undefined;
  const [f, g] = [x.call, y.call];
  const call: Direct =
    isLambda(right) ? (a, b) => eager(f(a, b), g(a, b))
    : f === firstArgument ? (a) => eager(a, right)
    : f === secondArgument ? (_, b) => eager(b, right)
    : (a, b) => eager(f(a, b), right);
  return { call, reads: Math.max(x.reads, y.reads) };
}

export const firstArgument: Direct = (a) => a;

export const secondArgument: Direct = (_, b) => b;
