export const replayCalls = {};

export type ReplayEvents = Record<never, never>;
