// Fusion's other names for root operations. A failure names the root operation.
import { derefData, type DerefData } from '../container/keys.js';
import { fused, type Fused } from '../functional/fused.js';
import { fusedProcedure, type FusedProcedure } from '../functional/procedure.js';
import { unfused, type Unfused } from '../functional/unfused.js';
import type { Lambda } from '../lambda/fn.js';
import { invoke, type Invoke } from '../lambda/invoke.js';

/**
 * Fusion's `value_of_data`, which is {@link DerefData}.
 * @example
 * ValueOfData<Begin<MakeMap<[['age', 36]]>>> // 36
 * valueOfData(begin(makeMap([['age', 36]]))) // 36
 */
export type ValueOfData<It> = DerefData<It>;

export const valueOfData: typeof derefData = derefData;

/**
 * Fusion's `invoke_function_object`, which is {@link Invoke}.
 * @example
 * InvokeFunctionObject<lazy.Minus, [2, 1]> // 1
 * invokeFunctionObject(lazy.minus, [2, 1]) // 1
 */
export type InvokeFunctionObject<F extends Lambda, S> = Invoke<F, S>;

export const invokeFunctionObject: typeof invoke = invoke;

/**
 * Fusion's `fused_function_object`, which is {@link Fused}.
 * @example
 * Apply<FusedFunctionObject<lazy.Minus>, [2, 1]> // 1
 * fusedFunctionObject(lazy.minus)([2, 1]) // 1
 */
export type FusedFunctionObject<F extends Lambda> = Fused<F>;

export const fusedFunctionObject: typeof fused = fused;

/**
 * Fusion's `make_fused`, which is {@link Fused}.
 * @example
 * Apply<MakeFused<lazy.Minus>, [2, 1]> // 1
 * makeFused(lazy.minus)([2, 1]) // 1
 */
export type MakeFused<F extends Lambda> = Fused<F>;

export const makeFused: typeof fused = fused;

/**
 * Fusion's `make_fused_function_object`, which is {@link Fused}.
 * @example
 * Apply<MakeFusedFunctionObject<lazy.Minus>, [2, 1]> // 1
 * makeFusedFunctionObject(lazy.minus)([2, 1]) // 1
 */
export type MakeFusedFunctionObject<F extends Lambda> = Fused<F>;

export const makeFusedFunctionObject: typeof fused = fused;

/**
 * Fusion's `make_fused_procedure`, which is {@link FusedProcedure}.
 * @example
 * Apply<MakeFusedProcedure<lazy.Minus>, [2, 1]> // undefined
 * makeFusedProcedure(lazy.minus)([2, 1]) // undefined
 */
export type MakeFusedProcedure<F extends Lambda> = FusedProcedure<F>;

export const makeFusedProcedure: typeof fusedProcedure = fusedProcedure;

/**
 * Fusion's `make_unfused`, which is {@link Unfused}.
 * @example
 * Apply<MakeUnfused<lazy.Size>, 'a', 'b'> // 2
 * makeUnfused(lazy.size)('a', 'b') // 2
 */
export type MakeUnfused<F extends Lambda, AllowNullary extends boolean = true> = Unfused<F, AllowNullary>;

export const makeUnfused: typeof unfused = unfused;
