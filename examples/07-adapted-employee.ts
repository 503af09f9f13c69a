// An adapted employee
//
// Adapting copies nothing: the sequence reads and writes the members of the object itself.
import 'typefold/strict';
import {
  adaptAssocStruct,
  adaptStruct,
  adaptStructNamed,
  assign,
  atKey,
  back,
  begin,
  toTuple,
} from 'typefold';
import type { Adapted, Back } from 'typefold';

interface Employee {
  name: string;
  age: number;
  desk: number;
}

export const employee: Employee = { name: 'Ada', age: 36, desk: 12 };

// A random-access sequence. The types of the members are deduced, and a misspelt name does not compile.
const asSequence = adaptStruct<Employee>()('name', 'age');

export type Age = Back<Adapted<Employee, ['name', 'age']>>;
export const age = back(asSequence(employee));

// An associative one, whose keys may be any tags.
const fullName = Symbol('full name');
const years = Symbol('years');
const asRecord = adaptAssocStruct<Employee>()(['name', fullName], ['age', years]);

export const ageByKey = atKey(asRecord(employee), years);

// A second adaptation, with a name of its own and other members. Their types are given here, and so are checked.
const asDoorSign = adaptStructNamed<Employee, [number, string]>()('DoorSign', 'desk', 'name');
export const doorSign = asDoorSign(employee);

// A write reaches the object, and so every adaptation of it.
assign(begin(asSequence(employee)), 'Ada Lovelace');
export const afterWrite = toTuple(doorSign);
