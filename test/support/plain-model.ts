import loadHighs from 'highs';
import { fareOf, willingToPay } from '../../src-core/model/check/money.ts';
import { buildNetwork, buildTrips, drivingSteps } from '../../src-core/model/network.ts';

const highs = await loadHighs();

const termsText = (terms) =>
  [...Map.groupBy(terms, ([, name]) => name)]
    .map(([name, same]) => [same.reduce((total, [factor]) => total + factor, 0), name])
    .map(([factor, name]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor).toFixed(12)} ${name}`)
    .join('\n ');

/**
 * The first operator's optimum, from the model written out term by term for HiGHS. It shares
 * nothing with the optimizer's formulation. Null where no plan keeps the rules.
 * With `mostServed`, the aim is the share of trips served, and the duty is left out.
 */
export function plainOptimum(
  scenario,
  { days = [scenario], whole = false, mostServed = false } = {},
) {
  const [operator] = scenario.operators;
  const { stations, zoneRules = [] } = scenario;
  const network = buildNetwork(scenario);
  const { steps, stepHours, km } = network;
  const restores = scenario.closing === 'restore';
  const lastStep = restores ? steps : steps - 1;
  const driving = (distance, hours) =>
    operator.fuelPerHour * hours + (operator.costPerKm ?? 0) * distance;
  const [gains, rows, integers, holding, served] = [[], [], [], [], []];
  const row = (terms, sense, limit) =>
    rows.push(`${termsText([[0, 'c0'], ...terms])} ${sense} ${limit.toFixed(12)}`);

  for (const [i, { capacity, rentPerDay = 0, openPerDay = 0 }] of stations.entries()) {
    integers.push(`s${i}`, `c${i}`, `y${i}`);
    holding.push(
      [operator.spacePerDay + rentPerDay, `s${i}`],
      [operator.carPerDay, `c${i}`],
      [openPerDay, `y${i}`],
    );
    row([[1, `y${i}`]], '<=', 1);
    row(
      [
        [1, `s${i}`],
        [-capacity, `y${i}`],
      ],
      '<=',
      0,
    );
  }
  for (const pin of operator.pins ?? []) {
    row([[1, `s${network.stationIndex.get(pin.station)}`]], '=', pin.spaces);
  }
  if (operator.dailyBudget !== undefined) row(holding, '<=', operator.dailyBudget);
  if (operator.maxFleet !== undefined)
    row(
      stations.map((_, i) => [1, `c${i}`]),
      '<=',
      operator.maxFleet,
    );
  for (const { zone, minSpaceShare } of zoneRules) {
    row(
      stations.map((station, i) => [Number(station.zone === zone) - minSpaceShare, `s${i}`]),
      '>=',
      0,
    );
  }

  let observed = 0;
  for (const [d, day] of days.entries()) {
    const moves = buildTrips(network, day.demand).map((trip, index) => {
      const name = `x${d}_${index}`;
      const fare = fareOf(operator, trip.km, trip.hours);
      row([[1, name]], '<=', willingToPay(scenario, trip, fare));
      served.push([1, name]);
      observed += trip.demand;
      return { ...trip, name, gain: fare - driving(trip.km, trip.hours) };
    });
    for (let step = 0; step <= lastStep; step++) {
      for (const from of stations.keys()) {
        for (const to of [...stations.keys()].filter((other) => other !== from)) {
          const duration = drivingSteps(network, from, to, step);
          const hours = duration * stepHours;
          const gain = -operator.relocationPerHour * hours - driving(km[from][to], hours);
          moves.push({
            from,
            to,
            step,
            arrival: step + duration,
            name: `r${d}_${step}_${from}_${to}`,
            gain,
          });
        }
      }
    }
    gains.push(...moves.map(({ gain, name }) => [gain / days.length, name]));
    if (whole) integers.push(...moves.map(({ name }) => name));

    const landing = ({ step, arrival }) => (step === steps ? steps + 1 : Math.min(arrival, steps));
    for (const i of stations.keys()) {
      const stock = (step) => (step === 0 || step > steps ? `c${i}` : `k${d}_${i}_${step}`);
      for (let step = 0; step <= lastStep; step++) {
        const leaving = moves
          .filter((move) => move.from === i && move.step === step)
          .map(({ name }) => [1, name]);
        const arriving = moves
          .filter((move) => move.to === i && landing(move) === step + 1)
          .map(({ name }) => [-1, name]);
        row([...leaving, [-1, stock(step)]], '<=', 0);
        row(
          [
            [1, stock(step)],
            [-1, `s${i}`],
          ],
          '<=',
          0,
        );
        row([[1, stock(step + 1)], [-1, stock(step)], ...leaving, ...arriving], '=', 0);
      }
    }
  }
  if (!mostServed) row(served, '>=', (operator.minServedShare ?? 0) * observed - 1e-9);

  const aim = mostServed ? served : [...gains, ...holding.map(([cost, name]) => [-cost, name])];
  const text = [
    'Maximize',
    termsText([[0, 'c0'], ...aim]),
    'Subject To',
    ...rows,
    'General',
    ...integers,
    'End',
  ];
  const { Status, ObjectiveValue } = highs.solve(text.join('\n'), { mip_rel_gap: 0 });
  if (Status === 'Infeasible') return null;
  if (Status !== 'Optimal') throw new Error(`HiGHS ended with ${Status}`);
  return mostServed ? ObjectiveValue / observed : ObjectiveValue;
}
