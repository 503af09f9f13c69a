import { mark, type Marks } from '../marks.js';
import type { Indexed } from '../type/basic.js';

/**
 * The key of a sequence that stays of its kind when its front changes, as a list does. The type under it works
 * like a lambda: {@link StackMember} fills in `this['subject']` (the sequence) and `this['operand']`, and reads
 * one of:
 * - `top`: the first few elements;
 * - `pushed`, `popped`, `cleared`: the sequence with the operand in front, without its front, or empty;
 * - `unsized`: a sequence of this kind with any number of the operand.
 */
export const stack: Marks['stack'] = /* @__PURE__ */ mark('stack');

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
