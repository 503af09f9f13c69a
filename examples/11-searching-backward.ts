// Searching backward
//
// Each search gives an iterator at the last match, or the end if there is none.
import 'typefold/strict';
import {
  _1,
  end,
  equalTo,
  findBackward,
  findIfBackward,
  findIfNotBackward,
  findNotBackward,
  lazy,
} from 'typefold';
import type {
  End,
  EqualTo,
  FindBackward,
  FindIfBackward,
  FindIfNotBackward,
  FindNotBackward,
} from 'typefold';

type Digits = [2, 1, 2];
const digits: Digits = [2, 1, 2];

export type LastTwo = FindBackward<Digits, 2>['index'];
export const lastTwo = findBackward(digits, 2).index;

export type LastButTwo = FindNotBackward<Digits, 2>['index'];
export const lastButTwo = findNotBackward(digits, 2).index;

export type LastButOne = FindNotBackward<Digits, 1>['index'];
export const lastButOne = findNotBackward(digits, 1).index;

export type NoThree = EqualTo<FindBackward<Digits, 3>, End<Digits>>;
export const noThree = equalTo(findBackward(digits, 3), end(digits));

// The same by predicate.
export type LastThatIsTwo = FindIfBackward<Digits, lazy.EqualTo<_1, 2>>['index'];
export const lastThatIsTwo = findIfBackward(digits, lazy.equalTo(_1, 2)).index;

export type LastThatIsNotTwo = FindIfNotBackward<Digits, lazy.EqualTo<_1, 2>>['index'];
export const lastThatIsNotTwo = findIfNotBackward(digits, lazy.equalTo(_1, 2)).index;

export type LastThatIsNotOne = FindIfNotBackward<Digits, lazy.EqualTo<_1, 1>>['index'];
export const lastThatIsNotOne = findIfNotBackward(digits, lazy.equalTo(_1, 1)).index;

export type NoneIsThree = EqualTo<FindIfBackward<Digits, lazy.EqualTo<_1, 3>>, End<Digits>>;
export const noneIsThree = equalTo(findIfBackward(digits, lazy.equalTo(_1, 3)), end(digits));
