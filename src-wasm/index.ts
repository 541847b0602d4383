// The choice market's inner loops, in AssemblyScript. `npm run build:kernel` compiles them.
export * from './layout';
export { beginEpoch, carSurcharge, iterate, measureSteps, profit } from './relaxation';
export { anchorRewards, attract, look, markServable, show } from './travellers';
