// Keep the negatives
//
// One expression, written once as a type and once as a value. A reverse fold meets the elements from the back,
// so pushing each negative one to the front of the state leaves them in their order.
import 'typefold/strict';
import { _1, _2, reverseFold, type ReverseFold } from 'typefold';
import {
  if_,
  less,
  pushBack,
  pushFront,
  type If,
  type Less,
  type PushBack,
  type PushFront,
} from 'typefold/lazy';

// In a fold's operation, _1 is the state and _2 is the element.
type KeepNegative = If<Less<_2, 0>, PushFront<_1, _2>, _1>;
const keepNegative = if_(less(_2, 0), pushFront(_1, _2), _1);

export type Negatives = ReverseFold<[5, -1, 0, -7, -2, 0, -5, 4], [], KeepNegative>;
export const negatives = reverseFold([5, -1, 0, -7, -2, 0, -5, 4], [], keepNegative);

// A forward operation runs first, from the front, and its last state seeds the backward pass.
type KeepPositive = If<Less<0, _2>, PushBack<_1, _2>, _1>;
const keepPositive = if_(less(0, _2), pushBack(_1, _2), _1);

export type BySign = ReverseFold<[5, -1, 0, -7, -2, 0, -5, 4], [], KeepNegative, KeepPositive>;
export const bySign = reverseFold([5, -1, 0, -7, -2, 0, -5, 4], [], keepNegative, keepPositive);
