// A fold as a function
import 'typefold/strict';
import { lazy, makeFold, makeReverseFold, mirror } from 'typefold';
import type { Apply, Fn, MakeFold, MakeReverseFold } from 'typefold';

// An operation on two arguments becomes one on any number.
export type Largest = Apply<MakeReverseFold<lazy.Max>, 2, 3, 4, 5>;
export const largest = makeReverseFold(lazy.max)(2, 3, 4, 5);

// An operation that spells out its own call shows the order of the steps.
interface Spell extends Fn {
  result: `f(${this['arg1'] & string}, ${this['arg2'] & string})`;
}
const spell = mirror<Spell>((state: string, argument: string) => `f(${state}, ${argument})`);

// With no arguments, the fold gives its state.
export type OnlyState = Apply<MakeReverseFold<Spell, 'z'>>;
export const onlyState = makeReverseFold(spell, 'z')();

// With no state, it starts from an argument.
export type OnlyArgument = Apply<MakeReverseFold<Spell>, 'a'>;
export const onlyArgument = makeReverseFold(spell)('a');

// Otherwise it folds the later arguments, and meets the first one last.
export type WithState = Apply<MakeReverseFold<Spell, 'z'>, 'a', 'b'>;
export const withState = makeReverseFold(spell, 'z')('a', 'b');

export type WithoutState = Apply<MakeReverseFold<Spell>, 'a', 'b', 'c'>;
export const withoutState = makeReverseFold(spell)('a', 'b', 'c');

export type FromTheFront = Apply<MakeFold<Spell>, 'a', 'b', 'c'>;
export const fromTheFront = makeFold(spell)('a', 'b', 'c');
