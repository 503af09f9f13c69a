// Fused calls
import 'typefold/strict';
import { forEach, fused, fusedProcedure, invoke, lazy, transform, unfused, unfusedTyped } from 'typefold';
import { zip, zipView, type Invoke } from 'typefold';

// A sequence can be the argument list of a call.
export type Two = Invoke<lazy.Plus, [1, 1]>;
export const two = invoke(lazy.plus, [1, 1]);

// `fused` turns a function of two numbers into a function of one row, which is what `transform` passes.
const subtract = (a: number, b: number) => a - b;
const amounts = [1, 1.5] as const;
export const differences = transform(zip([[2, 2], amounts]), fused(subtract));

// The rows of a `zipView` are live, so the same can be done in place.
export const balances = [2, 2];
forEach(zipView([balances, amounts]), (row) => (row[0] = invoke(subtract, row)));

// `unfused` goes the other way: a function of one sequence takes any number of arguments.
interface Cell {
  value: number;
}
const increment = unfused((cells: Cell[]) => forEach(cells, (cell) => cell.value++));

export const counters = [{ value: 2 }, { value: 10 }];
increment(counters[0], counters[1]);

// `unfusedTyped` fixes the parameters, and takes all, some or none of them.
const addTo = fusedProcedure((cell: Cell, amount: number) => (cell.value += amount));

export function parallelAdder(left: Cell, right: Cell) {
  return unfusedTyped<[number, number]>()((given) => forEach(zip([[left, right], given]), addTo));
}

export const totals = [{ value: 2 }, { value: 10 }];
const add = parallelAdder(totals[0], totals[1]);
add(3, 2);
add(3);
add();
