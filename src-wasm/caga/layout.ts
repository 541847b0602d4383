// One operator's sizes and arrays. The caller, `caga/walk-kernel.ts`, sets them by name.
import { Integers, Reals } from './numbers';

export let stationCount = 0;
export let steps = 0;
export let tripCount = 0;
export let kindCount = 0;
export let isWhole = false;
/** Whether travellers consider only an operator with spaces at both ends. */
export let needsPresence = false;

// Room for the records of records.ts
export let stations: usize = 0;
export let cells: usize = 0;
export let trips: usize = 0;
export let moves: usize = 0;
export let kinds: usize = 0;

// Where each step's trips and moves begin
export let tripStart = changetype<Integers>(0);
export let moveStart = changetype<Integers>(0);

// What `WalkState` describes
export let spaces = changetype<Integers>(0);
export let cars = changetype<Integers>(0);
export let rivalSpaces = changetype<Integers>(0);
export let rivalStock = changetype<Reals>(0);
export let served = changetype<Reals>(0);
export let moved = changetype<Reals>(0);
export let stock = changetype<Reals>(0);
export let closingStock = changetype<Reals>(0);

// By kind of traveller, and then by trip or by rounded lead
export let oddsByFare = changetype<Reals>(0);
export let oddsByCars = changetype<Reals>(0);
export let oddsBySpaces = changetype<Reals>(0);
