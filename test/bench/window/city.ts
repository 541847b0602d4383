export const LARGE_CITY = {
  stations: 300,
  steps: 72,
  stepMinutes: 15,
  trips: 10_000,
  historyDays: 20,
};
