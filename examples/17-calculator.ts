// A calculator
//
// Each level of precedence is a `chain` of the level that binds tighter. The compiler does the arithmetic too.
import 'typefold/strict';
import { _1, _2, _3, lazy } from 'typefold';
import * as p from 'typefold/parse';

const { divides, equalTo, if_, minus, plus, times } = lazy;

// A chain passes its lambda the left side, the operator and the right side.
const addOrSubtract = if_(equalTo(_2, '+'), plus(_1, _3), minus(_1, _3));
const multiplyOrDivide = if_(equalTo(_2, '*'), times(_1, _3), divides(_1, _3));

const inParentheses = p.between(p.token('('), p.rule<'sum', number>('sum'), ')');
const factor = p.token(p.oneOf([p.integer, inParentheses]));
const product = p.chain(factor, p.token(p.oneOf(['*', '/'])), multiplyOrDivide);
const sum = p.chain(product, p.token(p.oneOf(['+', '-'])), addOrSubtract);

export const calculator = p.grammar({ sum }, 'sum');

export const precedence = p.parse(calculator, '2 + 3 * 4');
export const parentheses = p.parse(calculator, '(2 + 3) * (10 - 4 - 2)');

export type Unclosed = p.Parse<typeof calculator, '2 * (3 + 4'>;
export type ByZero = p.Parse<typeof calculator, '1 / (2 - 2)'>;
export type OfAnyText = p.Parse<typeof calculator, string>;
