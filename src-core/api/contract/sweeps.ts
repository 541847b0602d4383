export const sweepCalls = {};
