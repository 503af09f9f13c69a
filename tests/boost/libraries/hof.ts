// The adaptors are called on empty objects of the integers' types, and the answer is the type of the call.
import type { Draw } from '../draw.js';
import { arithmetic } from '../lambdas.js';
import { row, type Library, type Operation } from '../library.js';

const prelude = `
#include <boost/hof/fold.hpp>
#include <boost/hof/reverse_fold.hpp>

template <class F, class... X> auto calledOn(F f, mp_list<X...>) { return f(X{}...); }`;

const stateless = (d: Draw) => [d.nonEmpty(), arithmetic(d, 2)];
const withState = (d: Draw) => [d.sized(d.between(0, 4)), arithmetic(d, 2), d.literal()];

function adaptor(name: string, cpp: string, draw: Operation['draw']) {
  const operands = draw === withState ? '$2, $3' : '$2';
  return row(
    name,
    'other',
    `decltype(calledOn(boost::hof::${cpp}))`,
    draw,
    `Invoke<${name}<${operands}>, $1>`,
  );
}

export const hof: Library = {
  prelude,
  argument: ({ kind, cpp }) => (kind === 'lambda' ? `closed<${cpp}>::type` : cpp),
  result: (call) => call,
  operations: [
    adaptor('MakeFold', 'fold(Calling<$2>{}), $1{}', stateless),
    adaptor('MakeFold', 'fold(Calling<$2>{}, $3{}), $1{}', withState),
    // With no state, HOF's code starts from the first argument. Its equations, which we follow, start from the last.
    adaptor('MakeReverseFold', 'reverse_fold(Calling<$2>{}), mp_rotate_right_c<$1, 1>{}', stateless),
    adaptor('MakeReverseFold', 'reverse_fold(Calling<$2>{}, $3{}), $1{}', withState),
  ].flat(),
};
