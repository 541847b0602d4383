import { describe, expect, it } from 'vitest';
import {
  csv,
  FIELDS,
  grid,
  importFiles,
  importOrders,
  MEAN_DAY,
  PLAIN_COLUMNS,
  refusal,
  STATION_CSV,
  summary,
  TRIPS,
} from './orders.ts';

const read = (columns, options) => summary(importOrders(csv(grid(columns)), options));
const withColumns = (columns, options) => read({ ...PLAIN_COLUMNS, ...columns }, options);
/** The first two of the six orders have the odd value. */
const marked = (usual, odd) => (_, index) => (index < 2 ? odd : usual);
const varying = (first) => (_, index) => first + (index % 2) * 2;

describe('rows that are no demand', () => {
  it.each([
    ['booking_status', 'COMPLETED', 'CANCELLED_BY_USER', 'cancelled'],
    ['state', 'finished', 'No-Show', 'cancelled'],
    ['Buchungsstatus', 'abgeschlossen', 'Storniert', 'cancelled'],
    ['Status', 'beendet', 'abgelaufen', 'cancelled'],
    ['Statut', 'terminée', 'Annulée', 'cancelled'],
    ['Estado de la reserva', 'finalizada', 'cancelada', 'cancelled'],
    ['订单状态', '已完成', '已取消', 'cancelled'],
    ['ステータス', '完了', 'キャンセル', 'cancelled'],
    ['Állapot', 'ok', 'cancelled', 'cancelled'],
    ['is_cancelled', 'false', 'true', 'cancelled'],
    ['completed', 'yes', 'no', 'cancelled'],
    ['end_reason', 'normal', 'user_cancelled', 'cancelled'],
    ['Storniert', 'nein', 'ja', 'cancelled'],
    ['是否取消', '否', '是', 'cancelled'],
    ['cancelled_at', '', '2022-03-13 10:00', 'cancelled'],
    ['Fahrtart', 'Kundenfahrt', 'Servicefahrt', 'staff-trip'],
    ['Type de trajet', 'client', 'entretien', 'staff-trip'],
    ['tipo', 'cliente', 'mantenimiento', 'staff-trip'],
    ['订单类型', '普通', '调度', 'staff-trip'],
    ['is_staff', '0', '1', 'staff-trip'],
  ])('are left out where %s is not %j but %j', (title, usual, odd, reason) => {
    const { skipped, warnings } = withColumns({ [title]: marked(usual, odd) });
    expect(skipped).toEqual({ [reason]: 2 });
    expect(warnings).toContain(`"${title}"`);
  });

  it.each([
    ['membership_status', 'active', 'expired'],
    ['payment_status', 'paid', 'failed'],
    ['user_type', 'member', 'employee'],
    ['Tarif', 'Basis', 'Mitarbeiter'],
    ['status', '1', '9'],
  ])('are only warned of where %s is not %j but %j', (title, usual, odd) => {
    const { used, warnings } = withColumns({ [title]: marked(usual, odd) });
    expect(used).toBe(6);
    expect(warnings).toContain(`"${title}"`);
  });

  it.each([
    ['status', 'completed', 'not cancelled'],
    ['city', 'Glasgow', 'Stornoway'],
    ['cancellation_fee', '0', '5'],
    ['user_type', 'member', 'casual'],
  ])('are not seen where %s is %j or %j', (title, usual, odd) => {
    expect(withColumns({ [title]: marked(usual, odd) })).toMatchObject({ used: 6, warnings: '' });
  });

  it('go by a filter on any column, which overrules the guess', () => {
    const columns = { status: marked('Done', 'cancelled') };
    const filtered = (column, values, keeps) =>
      withColumns(columns, { filters: [{ column, values, keeps }] });
    expect(filtered('Status', ['done'], true).skipped).toEqual({ filtered: 2 });
    expect(filtered('status', [], false).used).toBe(6);
    expect(filtered('from_id', ['103'], false).skipped).toEqual({ filtered: 2, cancelled: 2 });
    expect(filtered('status', ['dne'], false).warnings).toContain('No row has "dne"');
    expect(refusal(() => filtered('capacity', ['8'], true)).option).toBe('filters');
  });

  it.each(['booking_reference', 'order', 'Buchungsnummer', 'Numéro de réservation', '订单号'])(
    'count once under one %s, also across files',
    (title) => {
      const [header, ...rows] = grid({ [title]: FIELDS.serial, ...PLAIN_COLUMNS });
      const files = { 'a.csv': csv([header, ...rows, rows[0]]), 'b.csv': csv([header, rows[1]]) };
      const { scenario, report } = importFiles({ ...files, 'list.csv': STATION_CSV });
      expect(report.skipped).toEqual({ 'repeated-order': 2 });
      expect(scenario.demand).toEqual(MEAN_DAY);
    },
  );

  it('all count where one number has several legs, with a warning', () => {
    const { used, warnings } = withColumns({ order_id: (_, index) => Math.max(1, index) });
    expect(used).toBe(6);
    expect(warnings).toContain('"order_id" of orders.csv repeats a number in 1 row');
  });
});

describe('like columns', () => {
  it.each([
    ['Freikilometer', 'Gefahrene km'],
    ['km inclus', 'km parcourus'],
    ['km incluidos', 'km recorridos'],
    ['套餐里程(公里)', '行驶里程(公里)'],
    ['range_km', 'km'],
    ['price_per_km', 'distance_km'],
    ['odometer_km', 'trip_km'],
    ['estimated_km', 'actual_km'],
  ])('give the distance not from %s but from %s', (wrong, right) => {
    expect(withColumns({ [wrong]: varying(50), [right]: varying(5) }).meanKm).toBe(6);
  });

  it('name a close second', () => {
    const { meanKm, warnings } = withColumns({ billed_km: varying(50), driven_km: varying(5) });
    expect(meanKm).toBe(6);
    expect(warnings).toContain('"driven_km" is the distance, not "billed_km"');
  });

  const OPEN_ENDED = { start_time: FIELDS.start, from_id: FIELDS.fromId, to_id: FIELDS.toId };
  it.each([
    { reservation_minutes: 3, rental_minutes: 24 },
    { 'Parkzeit (min)': 9, 'Fahrzeit (min)': 14, 'Gesamtdauer (min)': 24 },
    { 'Durée de stationnement (min)': 9, 'Durée (min)': 24 },
    { '停车时长(分钟)': 9, '总时长(分钟)': 24 },
    { driving_minutes: 14, parking_minutes: 9 },
  ])('give the rental time from %j', (firsts) => {
    const columns = Object.entries(firsts).map(([title, first]) => [title, varying(first)]);
    expect(read({ ...OPEN_ENDED, ...Object.fromEntries(columns) }).meanMinutes).toBe(25);
  });

  it.each([
    ['Buchungsbeginn', 'Buchungsende', 'Fahrtbeginn', 'Fahrtende'],
    ['Début réservation', 'Fin réservation', 'Début trajet', 'Fin trajet'],
    ['inicio_reserva', 'fin_reserva', 'inicio_real', 'fin_real'],
    ['预约开始时间', '预约结束时间', '实际取车时间', '实际还车时间'],
  ])('give the times not from %s and %s', (...titles) => {
    const fields = [() => '2022-03-14 06:00', () => '2022-03-14 23:00', FIELDS.start, FIELDS.end];
    const times = Object.fromEntries(titles.map((title, at) => [title, fields[at]]));
    const orders = csv(grid({ ...times, from_id: FIELDS.fromId, to_id: FIELDS.toId }));
    const { scenario, warnings } = importOrders(orders);
    expect(scenario.demand).toEqual(MEAN_DAY);
    expect(warnings).toContain(`not "${titles[0]}"`);
  });
});

describe('values', () => {
  it.each([
    ['Strecke', '6,0 km'],
    ['distance_km', '6000 m'],
    ['里程', '6公里'],
    ['distance_km', '6000'],
    ['trip_distance', '6000'],
    ['distance_m', '6'],
  ])('are read from %s as %j', (title, cell) => {
    expect(withColumns({ [title]: () => cell }).meanKm).toBe(6);
  });

  it.each([
    ['odometer_start', 'odometer_end'],
    ['odo_out', 'odo_in'],
    ['start_km', 'end_km'],
    ['Kilometerstand Beginn', 'Kilometerstand Ende'],
    ['km_before', 'km_after'],
    ['Kilométrage départ', 'Kilométrage retour'],
    ['取车里程', '还车里程'],
  ])('come from the readings %s and %s', (start, end) => {
    const reading = (more) => (_, index) => 41_000 + 100 * index + more;
    expect(withColumns({ [start]: reading(0), [end]: reading(6) }).meanKm).toBe(6);
  });

  it('that are mostly unreadable get a warning', () => {
    expect(withColumns({ km: () => 'far' }).warnings).toContain('"km" of orders.csv is blank, unr');
    expect(withColumns({ from_lat: () => 'n', from_lon: () => 'e' }).warnings).toContain(
      '"from_lat" of orders.csv cannot be read',
    );
  });

  it('come from a named column, or the naming is refused', () => {
    const naming = (columns) => withColumns({ extra: () => 25 }, { columns });
    expect(naming({ duration: 'extra' }).meanMinutes).toBe(25);
    expect(naming({ trips: 'extra' }).used).toBe(150);
    for (const role of ['capacity', 'fromLat', 'hour']) {
      expect(refusal(() => naming({ [role]: 'extra' })).message).toContain('has no effect');
    }
    expect(refusal(() => naming({ distance: 'extra' })).option).toBe('distanceUnit');
  });
});

describe('the ends of a trip', () => {
  const TIMES = { start_time: FIELDS.start, end_time: FIELDS.end };

  it.each(['station_id', 'Mietstation', 'Standort', '网点'])('are one %s', (title) => {
    const { scenario, warnings } = importOrders(csv(grid({ ...TIMES, [title]: FIELDS.fromId })));
    expect(scenario.demand.map(({ from, to }) => from === to)).toEqual(Array(5).fill(true));
    expect(warnings).toContain('read as a round trip');
  });

  it.each([
    'lat1 lng1 lat2 lng2',
    'lat lon dest_lat dest_lon',
    'lat_ini lon_ini lat_fin lon_fin',
    'src_lat src_lon dst_lat dst_lon',
    'olat olon dlat dlon',
  ])('are in %s', (titles) => {
    const fields = [FIELDS.fromLat, FIELDS.fromLon, FIELDS.toLat, FIELDS.toLon];
    const columns = titles.split(' ').map((title, at) => [title, fields[at]]);
    const { scenario } = importOrders(csv(grid({ ...TIMES, ...Object.fromEntries(columns) })));
    expect(scenario.demand).toEqual(MEAN_DAY);
  });

  it('are not its boroughs', () => {
    const { fromLat, fromLon, toLat, toLon, word } = FIELDS;
    const ends = { from_lat: fromLat, from_lon: fromLon, to_lat: toLat, to_lon: toLon };
    const orders = csv(grid({ ...TIMES, from_borough: word, to_borough: word, ...ends }));
    expect(importOrders(orders).scenario.demand).toEqual(MEAN_DAY);
  });

  it.each([
    (points) => ({ type: 'LineString', coordinates: points.map(({ lon, lat }) => [lon, lat]) }),
    (points) => points.map(({ lat, lon }) => ({ lat, lng: lon })),
  ])('are those of its route', (routeOf) => {
    const trips = TRIPS.map((trip) => ({
      start_time: FIELDS.start(trip),
      end_time: FIELDS.end(trip),
      route: routeOf([trip.from, { lat: 48, lon: 11 }, trip.to]),
    }));
    expect(importOrders(JSON.stringify({ trips })).scenario.demand).toEqual(MEAN_DAY);
  });
});
