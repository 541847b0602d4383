// The inner loops of CAGA's construction, in AssemblyScript.
export * from './layout';
export { describeKind, describeMove, describeTrip } from './records';
export { prepareOdds, tighten } from './shares';
export { walk } from './walk';
