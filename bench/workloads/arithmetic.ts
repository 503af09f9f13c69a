import type { Solution, Workload } from './workload.js';

const operands = `Input['a'], Input['b']`;

/** The operation as a generic type, which is imported by the first part of its name. */
const direct = (name: string): Solution => ({ imports: name.split('.')[0], answer: `${name}<${operands}>` });

const called = (name: string): Solution => ({
  imports: 'Call, Numbers',
  answer: `Call<${name}, ${operands}>`,
});

export const plus: Workload = {
  name: 'plus',
  summary: '`Plus` of two 15-digit numbers',
  onlySize: 15,
  sample: () => ({
    input: { a: 314_159_265_358_979, b: 271_828_182_845_904 },
    expected: 314_159_265_358_979 + 271_828_182_845_904,
  }),
  solutions: {
    typefold: direct('Plus'),
    hotscript: called('Numbers.Add'),
    'hkt-toolbelt': direct('NaturalNumber._$add'),
    'ts-toolbelt': direct('N.Add'),
    'type-fest': direct('Sum'),
    'ts-arithmetic': direct('Add'),
  },
};

const [a, b] = [31_415_926, 27_182_818];

export const times: Workload = {
  name: 'times',
  summary: '`Times` of two 8-digit numbers, with a 15-digit product',
  onlySize: 15,
  sample: () => ({ input: { a, b }, expected: a * b }),
  solutions: {
    typefold: direct('Times'),
    hotscript: called('Numbers.Mul'),
    'hkt-toolbelt': direct('NaturalNumber._$multiply'),
    'ts-arithmetic': direct('Multiply'),
  },
};

export const divide: Workload = {
  name: 'divide',
  summary: '`Divides` of a 15-digit number by an 8-digit factor',
  onlySize: 15,
  // No remainder, because ts-arithmetic would go on to the fraction.
  sample: () => ({ input: { a: a * b, b }, expected: a }),
  solutions: {
    typefold: direct('Divides'),
    hotscript: called('Numbers.Div'),
    'hkt-toolbelt': direct('NaturalNumber._$divide'),
    'ts-arithmetic': direct('Divide'),
  },
};
