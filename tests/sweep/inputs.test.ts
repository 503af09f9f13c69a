// No function changes its input or hands it back, and a hole in an array is `undefined`.
import { describe, expect, test } from 'vitest';
import { withEffects } from './operations.js';
import { argumentsFor, functionAt, settled, signatures, title } from './signatures.js';

const isData = (value: unknown): value is object =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

/** An iterator is frozen already, but its sequence is not. */
function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

function outcome(path: string, args: unknown[]) {
  try {
    const result = settled(functionAt(path)(...args));
    return typeof result === 'function' ? 'a function' : result;
  } catch (error) {
    return error;
  }
}

/** Arrays as lists of their own members, so that a hole differs from `undefined`. */
const spelled = (value: unknown): unknown =>
  Array.isArray(value) ? Object.entries(value).map(([key, member]) => [key, spelled(member)])
  : isData(value) || value instanceof Error ?
    String(Object.entries(value).map(spelled)) + (value as Error).message
  : typeof value === 'object' && value ? Reflect.get(value, 'index')
  : value;

const readers = signatures.filter(
  (signature) =>
    !withEffects.includes(signature.path) && argumentsFor(signature).some((arg) => typeof arg === 'object'),
);

describe.each(readers.map((signature) => [title(signature), signature] as const))('%s', (_, signature) => {
  const { path, holes } = signature;

  test.each([0, 1, 3])('leaves inputs of size %i alone, frozen or not', (size) => {
    const sized = holes.some((kind) => kind.endsWith('*')) ? size + 2 : size;
    const args = argumentsFor(signature, sized);
    const before = args.map(spelled);
    const result = outcome(path, args);
    expect(args.map(spelled)).toEqual(before);
    expect(spelled(outcome(path, frozen(argumentsFor(signature, sized))))).toEqual(spelled(result));

    const inputs: unknown[] = args.filter(isData);
    const parts: unknown[] = Array.isArray(result) ? result : [];
    expect([result, ...parts].filter((part) => inputs.includes(part))).toEqual([]);
  });

  // `Transform` leaves the inner sequences of its input to the lambda.
  if (!holes.some((kind) => kind.endsWith('[]')) || holes.includes('T[] => int')) return;

  test('reads a hole as undefined', () => {
    const withGap = (fill: boolean) =>
      argumentsFor(signature).map(function gapped(arg): unknown {
        if (!Array.isArray(arg)) return arg;
        if (arg.length === 1) return arg.map(gapped);
        if (fill) arg[1] = undefined;
        else Reflect.deleteProperty(arg, 1);
        return arg;
      });
    expect(spelled(outcome(path, withGap(false)))).toEqual(spelled(outcome(path, withGap(true))));
  });
});
