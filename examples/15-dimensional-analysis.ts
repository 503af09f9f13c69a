// Dimensional analysis
//
// A dimension is a vector of exponents: mass, length and time. Multiplying quantities adds their vectors.
import 'typefold/strict';
import { lazy, zipWith } from 'typefold';

type Dimension = [number, number, number];

interface Quantity<D> {
  amount: number;
  dimension: D;
}

const unit =
  <const D extends Dimension>(dimension: D) =>
  (amount: number): Quantity<D> => ({ amount, dimension });

export const kilograms = unit([1, 0, 0]);
export const metres = unit([0, 1, 0]);
export const seconds = unit([0, 0, 1]);
export const newtons = unit([1, 1, -2]);

export function multiply<A extends Dimension, B extends Dimension>(a: Quantity<A>, b: Quantity<B>) {
  return { amount: a.amount * b.amount, dimension: zipWith(a.dimension, b.dimension, lazy.plus) };
}

export function divide<A extends Dimension, B extends Dimension>(a: Quantity<A>, b: Quantity<B>) {
  return { amount: a.amount / b.amount, dimension: zipWith(a.dimension, b.dimension, lazy.minus) };
}

export function add<D extends Dimension>(a: Quantity<D>, b: Quantity<NoInfer<D>>): Quantity<D> {
  return { amount: a.amount + b.amount, dimension: a.dimension };
}

export const acceleration = divide(metres(20), multiply(seconds(1), seconds(2)));
export const force = add(multiply(kilograms(3), acceleration), newtons(5));

// @ts-expect-error a length cannot be added to a mass
add(kilograms(1), metres(1));
