import type { _1, Failure, lazy, RangeC, Size, union } from 'typefold';
import { same } from '../../tests/support/check.js';

same<Size<union.ToSequence<union.FromSequence<RangeC<0, 500>>>>, 500>();
same<
  union.ToSequence<union.FromSequence<RangeC<0, 501>>>,
  Failure<'union.ToSequence: the union has more than 500 members'>
>();
same<union.Filter<union.FromSequence<RangeC<0, 9999>>, lazy.Extends<_1, 9998>>, 9998>();
