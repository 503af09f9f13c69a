// Your own sequence
//
// One method makes an object a sequence. The compiler reads its return type, and the functions call it.
import 'typefold/strict';
import { elements, filter, reverse, size } from 'typefold';
import type { Reverse, Size } from 'typefold';

class Reading<Unit extends string> {
  constructor(
    readonly sensor: string,
    readonly amount: number,
    readonly unit: Unit,
  ) {}

  [elements](): [string, number, Unit] {
    return [this.sensor, this.amount, this.unit];
  }
}

const reading = new Reading('boiler', 71.5, '°C');

export type Length = Size<Reading<'°C'>>;
export const length = size(reading);

export type Backward = Reverse<Reading<'°C'>>;
export const backward = reverse(reading);

export const words = filter(reading, (part): part is string => typeof part === 'string');
