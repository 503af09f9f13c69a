// The types that users' emitted declarations refer to, and that no other entry point gives a name.
export type { AtBack, AtFront, Folding } from './algorithm/transformation/inserter.js';
export type { Alike, CalledOr } from './algorithm/machinery/match.js';
export type { noValue } from './container/change-key.js';
export type { FoldedArguments, Stateless } from './functional/make-fold.js';
export type { FieldOf, MethodCall } from './functional/member.js';
export type { Performed } from './functional/procedure.js';
export type { Unfusing } from './functional/unfused.js';
export type { Condition } from './kernel/failure/condition.js';
export type { Checked, Failed, FailureOr, SuccessesIfAny as Survivors } from './kernel/failure/failure.js';
export type { FirstFailureOr } from './kernel/failure/first-failure.js';
export type { WithOwnBound as AsGiven, WithBound as Bounded } from './kernel/operation/bound.js';
export type { NestedView } from './kernel/sequence/nested-view.js';
export type { AnySequence, PresumedOperand } from './kernel/operation/presumed.js';
export type { Read as Elements, ReadWithoutOptional as Spread } from './kernel/sequence/read.js';
export type { Held } from './kernel/tuple/shape.js';
export type { Concatenated } from './kernel/tuple/splice.js';
export type { Tuple } from './kernel/type/basic.js';
export type { KeyName } from './kernel/type/key.js';
export type { ApplyBuilder, Callee, CallWithEach, LazyCall } from './lambda/apply.js';
export type { Invoked } from './lambda/invoke.js';
export type { Args0, ArgsFrom, ArgsUpTo5 } from './lambda/call.js';
export type { Builder } from './lambda/form.js';
export type { Parameter, Passed } from './lambda/parameter.js';
export type { Piped } from './lambda/pipe.js';
export type { Unnumbered as Unnamed } from './lambda/placeholder.js';
export type { Alongside, AmongValues, Within } from './lambda/scope.js';
export type { Forced } from './logic/branch.js';
export type { NoCase } from './logic/cond.js';
export type { Opposite } from './logic/connectives.js';
export type { EvaluationFails } from './logic/failures.js';
export type { MatchIn } from './logic/match.js';
export type { IsExact } from './logic/exact.js';
export type { CreateBuilder, CreatedAmongValues, Creating } from './record/create.js';
export type { LeavesOf } from './record/map-values-deep.js';
export type { PushFront as WithFront } from './sequence/push.js';

export type {
  LazyReverseCopyIf,
  LazyReversePartition,
  LazyReverseRemove,
  LazyReverseRemoveIf,
  LazyReverseReplace,
  LazyReverseReplaceIf,
  LazyReverseTransform,
  LazyReverseUnique,
} from './generated/boost/forms.js';
export type * from './generated/namespaced.js';
