// The inner loops of the relaxation and of the choice market, in AssemblyScript.
export * from './layout';
export {
  beginEpoch,
  carSurcharge,
  iterate,
  markServable,
  measureSteps,
  profit,
  setSteps,
} from './relaxation';
export { anchorRewards, attract, look, show } from './travellers';
