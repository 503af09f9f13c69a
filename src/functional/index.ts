export { construct } from './construct.js';
export type { Construct } from './construct.js';
export { fused } from './fused.js';
export type { Fused } from './fused.js';
export { makeFold, makeReverseFold } from './make-fold.js';
export type { MakeFold, MakeReverseFold } from './make-fold.js';
export { field, method } from './member.js';
export type { Field, Method } from './member.js';
export { fusedProcedure, invokeProcedure } from './procedure.js';
export type { FusedProcedure, InvokeProcedure } from './procedure.js';
export { unfused, unfusedTyped } from './unfused.js';
export type { Unfused, UnfusedTyped } from './unfused.js';

export type { MapParameters, MapResult, ParametersOf, ResultOf } from './signature.js';
