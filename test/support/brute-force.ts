/**
 * The single optimum in whole flows by trying everything, written from the model's rules alone.
 * It needs a distance matrix and one speed a step, and suits two or three stations.
 */
export function bruteForceProfit(scenario) {
  const { stations, distanceKm, speedKmh, closing, demand } = scenario;
  const { steps, stepMinutes } = scenario.time;
  const [prices] = scenario.operators;
  const hoursPerStep = stepMinutes / 60;
  const indexOf = (id) => stations.findIndex((station) => station.id === id);
  const roundUp = (duration) => Math.max(1, Math.ceil(duration - 1e-9));
  const drive = (from, to, step) =>
    roundUp(distanceKm[from][to] / (speedKmh[Math.min(step, steps - 1)] * hoursPerStep));

  const tripMove = (row) => {
    const [from, to] = [indexOf(row.from), indexOf(row.to)];
    const duration = row.minutes ? roundUp(row.minutes / stepMinutes) : drive(from, to, row.step);
    const hours = row.minutes ? row.minutes / 60 : duration * hoursPerStep;
    const km = row.km ?? distanceKm[from][to];
    const gain = prices.pricePerKm * km + (prices.pricePerHour - prices.fuelPerHour) * hours;
    return { from, to, duration, gain, most: row.trips };
  };
  const relocationMove = (from, to, step) => {
    const duration = drive(from, to, step);
    const gain = -(prices.relocationPerHour + prices.fuelPerHour) * hoursPerStep * duration;
    return { from, to, duration, gain, most: Infinity };
  };
  const pairs = stations.flatMap((_, from) => stations.map((_, to) => [from, to]));
  const movesAt = (step) => [
    ...demand.filter((row) => row.step === step).map(tripMove),
    ...pairs
      .filter(([from, to]) => from !== to)
      .map(([from, to]) => relocationMove(from, to, step)),
  ];

  /** The best of the rest of the day. `due[step][station]` counts the cars on their way. */
  function runFrom(step, parked, due, peak, opening) {
    const spaceCost = (spaces) => prices.spacePerDay * spaces.reduce((a, b) => a + b);
    if (step === steps && closing === 'open') return -spaceCost(peak);
    const stock = parked.map((cars, station) => cars + due[step][station]);
    if (step > steps) {
      return stock.every((cars, at) => cars === opening[at]) ? -spaceCost(peak) : -Infinity;
    }
    if (stock.some((cars, station) => cars > stations[station].capacity)) return -Infinity;
    const newPeak = peak.map((cars, station) => Math.max(cars, stock[station]));

    function decide([move, ...rest]) {
      if (!move) return runFrom(step + 1, stock, due, newPeak, opening);
      const arrival = step === steps ? steps + 1 : Math.min(step + move.duration, steps);
      let best = -Infinity;
      for (let count = Math.min(move.most, stock[move.from]); count >= 0; count--) {
        stock[move.from] -= count;
        due[arrival][move.to] += count;
        best = Math.max(best, count * move.gain + decide(rest));
        stock[move.from] += count;
        due[arrival][move.to] -= count;
      }
      return best;
    }
    return decide(movesAt(step));
  }

  function chooseCars(cars) {
    if (cars.length < stations.length) {
      const counts = [...Array(stations[cars.length].capacity + 1).keys()];
      return Math.max(...counts.map((count) => chooseCars([...cars, count])));
    }
    const due = Array.from({ length: steps + 2 }, () => cars.map(() => 0));
    const fleet = cars.reduce((a, b) => a + b);
    if (fleet > (prices.maxFleet ?? Infinity)) return -Infinity;
    return runFrom(0, cars, due, cars, cars) - prices.carPerDay * fleet;
  }
  return chooseCars([]);
}
