// Steps through a fold at run time, by watching the calls that the real one makes to its operations.
import { apply } from 'typefold';
import { limits } from '../limits.js';
import type { Direction, FoldKind, Outcome, Trace } from '../protocol.js';
import { printValue } from './print-value.js';

export type AnyFunction = (...args: unknown[]) => unknown;

const print = (value: unknown) => printValue(value, limits.charactersInStep);

/** Tells `record` what `compute` gave or threw, and then does the same. */
function observed(compute: () => unknown, record: (outcome: Outcome) => void): unknown {
  try {
    const result = compute();
    record({ text: print(result) });
    return result;
  } catch (error) {
    record({ text: print(error), failed: true });
    throw error;
  }
}

export function traced(
  name: string,
  kind: FoldKind,
  fold: AnyFunction,
  report: (trace: Trace) => void,
): AnyFunction {
  return (sequence, initial, operation, forward) => {
    const trace: Omit<Trace, 'result'> = { name, kind, initial: print(initial), steps: [], cut: false };

    const watched = (direction: Direction, f: unknown) => {
      if (typeof f !== 'function') return f;
      let number = 0;
      return (state: unknown, element: unknown) => {
        const call = () => (apply as AnyFunction)(f, state, element);
        if (++number > limits.stepsInPass) {
          trace.cut = true;
          return call();
        }
        // Printed first, as the operation may change them.
        const step = { direction, number, element: print(element), before: print(state) };
        return observed(call, (after) => trace.steps.push({ ...step, after }));
      };
    };

    const operations =
      kind === 'Fold' ?
        [watched('forward', operation)]
      : [watched('backward', operation), watched('forward', forward)];
    return observed(
      () => fold(sequence, initial, ...operations),
      (result) => report({ ...trace, result }),
    );
  };
}
