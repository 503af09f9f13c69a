// The types that users' emitted declarations refer to, and that no other entry point gives a name.
export type { AtBack, AtFront, Folding } from './algorithm/inserter.js';
export type { Alike, CalledOr } from './algorithm/match.js';
export type { noValue } from './container/change-key.js';
export type { FoldedArguments, Stateless } from './functional/make-fold.js';
export type { FieldOf, MethodCall } from './functional/member.js';
export type { Performed } from './functional/procedure.js';
export type { Unfusing } from './functional/unfused.js';
export type { Condition } from './kernel/condition.js';
export type { Checked, Failed, FailureOr, Survivors } from './kernel/failure.js';
export type { FirstFailureOr } from './kernel/first-failure.js';
export type { AsGiven, Bounded } from './kernel/generic.js';
export type { NestedView } from './kernel/nested-view.js';
export type { AnySequence, PresumedOperand } from './kernel/presumed.js';
export type { Elements, Spread } from './kernel/read.js';
export type { Held } from './kernel/shape.js';
export type { Concatenated } from './kernel/splice.js';
export type { Tuple } from './kernel/value.js';
export type { ApplyBuilder, Callee, CallWithEach, Invoked, LazyCall } from './lambda/apply.js';
export type { Args0, ArgsFrom } from './lambda/call.js';
export type { Builder } from './lambda/form.js';
export type { Parameter, Passed } from './lambda/parameter.js';
export type { Piped } from './lambda/pipe.js';
export type { Unnamed } from './lambda/placeholder.js';
export type { Alongside, AmongValues, Within } from './lambda/scope.js';
export type { Forced } from './logic/branch.js';
export type { NoCase } from './logic/cond.js';
export type { Opposite } from './logic/connectives.js';
export type { IsExact } from './logic/exact.js';
export type { CreateBuilder, CreatedAmongValues, Creating } from './record/create.js';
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
