import { expectError, expectType } from 'tsd';
import { _1, _2, mirror, reverseFold, size, type Fn } from 'typefold';
import { if_, less, pushFront } from 'typefold/lazy';

// A function's declared result is the computed type, with no `as const`.
expectType<[-1, -7, -2, -5]>(
  reverseFold([5, -1, 0, -7, -2, 0, -5, 4], [], if_(less(_2, 0), pushFront(_1, _2), _1)),
);

interface Box extends Fn {
  result: [this['arg1']];
}

// A mirror must agree with its metafunction.
expectType<[1]>(mirror<Box>((x) => [x])(1));
expectError(mirror<Box>((x) => [x, x]));

// A wrong argument is an error at the call.
expectType<2>(size(['a', 'b']));
expectError(size(5));
