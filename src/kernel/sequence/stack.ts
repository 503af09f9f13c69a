import type { Indexed } from '../type/basic.js';

/**
 * The key of a sequence that keeps its kind when its front changes. Its type computes from `this['subject']` the
 * members `top` (the first few elements), `pushed` (with `this['operand']` in front), `popped`, `cleared` and
 * `unsized` (any number of `this['operand']`).
 */
export const stack: unique symbol = Symbol('typefold.stack');

export interface Stack {
  push(element: unknown): unknown;
  pop(): unknown;
  clear(): unknown;
}

export interface Stacked {
  readonly [stack]: Indexed;
}

export type StackMember<S extends Stacked, Member extends string, Operand = unknown> = (S[typeof stack] & {
  subject: S;
  operand: Operand;
})[Member];

/** As much of a sequence as it takes to know its front. */
export type Top<S> = S extends Stacked ? StackMember<S, 'top'> : S;

export function stackOf(sequence: unknown): Stack | undefined {
  return (sequence as { [stack]?: Stack } | null | undefined)?.[stack];
}
