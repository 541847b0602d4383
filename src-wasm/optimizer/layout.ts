// Where one operator's arrays lie, and their sizes in bytes. The caller sets these by name, and
// `vectorised/arrays.ts` and `choice/showing.ts` say what each holds.

export let stationBytes: usize = 0;
export let slotBytes: usize = 0;
export let tripBytes: usize = 0;
/** The layer that follows the last: the first where cars are restored, else the outside. */
export let closingLayer: usize = 0;
export let totalCount: usize = 0;
export let kindCount: usize = 0;
export let rivalCount: usize = 0;
export let needsPresence: bool = false;
export let carCost: f32 = 0;
export let arcWeight: f32 = 0;

// By arc
export let from: usize = 0;
export let to: usize = 0;
export let gain: usize = 0;
export let upper: usize = 0;
export let flow: usize = 0;
export let flowAnchor: usize = 0;

// By trip
export let origin: usize = 0;
export let destination: usize = 0;
export let firstStation: usize = 0;
export let lastStation: usize = 0;
export let willing: usize = 0;
export let canServe: usize = 0;
export let fare: usize = 0;
export let carsSeen: usize = 0;
export let freeSeen: usize = 0;
export let offered: usize = 0;
export let worth: usize = 0;

// By slot
export let arrivalValue: usize = 0;
export let arrivalSurplus: usize = 0;
export let arrivalStep: usize = 0;
export let arrivalAnchor: usize = 0;
export let departureValue: usize = 0;
export let departureShortage: usize = 0;
export let departureStep: usize = 0;
export let departureAnchor: usize = 0;
export let stay: usize = 0;
export let stayAnchor: usize = 0;
export let stock: usize = 0;
export let stockAnchor: usize = 0;
export let stockReflected: usize = 0;
export let stockReward: usize = 0;
export let carsShown: usize = 0;
export let freeShown: usize = 0;

// By station
export let spaces: usize = 0;
export let spacesAnchor: usize = 0;
export let spacesReflected: usize = 0;
export let spaceReward: usize = 0;
export let spaceCost: usize = 0;
export let spaceSurcharge: usize = 0;
export let minSpaces: usize = 0;
export let maxSpaces: usize = 0;
export let room: usize = 0;
export let minCars: usize = 0;
export let maxCars: usize = 0;

// Tables
export let totals: usize = 0;
export let totalWeights: usize = 0;
export let kinds: usize = 0;
export let rivals: usize = 0;
export let odds: usize = 0;

// By slot, for one attraction
export let rivalCars: usize = 0;
export let carSlope: usize = 0;
export let carBend: usize = 0;
export let carReward: usize = 0;
export let carAnchor: usize = 0;
export let rivalFree: usize = 0;
export let freeSlope: usize = 0;
export let freeBend: usize = 0;
export let freeReward: usize = 0;
export let freeAnchor: usize = 0;
