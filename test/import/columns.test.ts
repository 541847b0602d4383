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
  STATIONS,
  TRIPS,
} from './orders.ts';

/** Reads "header=field | header=field" into columns. */
function columnsOf(description) {
  const pairs = description.split('|').map((pair) => pair.trim().split('='));
  return Object.fromEntries(pairs.map(([header, field]) => [header, FIELDS[field]]));
}

const rolesOf = ({ header, layout }) =>
  Object.fromEntries(
    Object.entries(layout.columns).map(([role, column]) => [role, header[column]]),
  );

describe('order headers in the styles that operators publish', () => {
  it.each([
    'tripduration=seconds | starttime=start | stoptime=end | start station id=fromId | start station name=fromName | end station id=toId | end station name=toName | bikeid=serial | usertype=word | birth year=serial',
    'ride_id=serial | rideable_type=word | started_at=start | ended_at=end | start_station_name=fromName | start_station_id=fromId | end_station_name=toName | end_station_id=toId | start_lat=fromLat | start_lng=fromLon | end_lat=toLat | end_lng=toLon',
    '01 - Rental Details Rental ID=serial | 01 - Rental Details Local Start Time=start | 01 - Rental Details Local End Time=end | 01 - Rental Details Duration In Seconds Uncapped=seconds | 03 - Rental Start Station ID=fromId | 02 - Rental End Station ID=toId',
    'Rental Id=serial | Duration=seconds | Bike Id=serial | End Date=end | EndStation Id=toId | EndStation Name=toName | Start Date=start | StartStation Id=fromId | StartStation Name=fromName',
    'Number=serial | Start date=start | Start station number=fromId | Start station=fromName | End date=end | End station number=toId | End station=toName | Bike number=serial | Total duration (ms)=serial',
    'Departure=start | Return=end | Departure station id=fromId | Departure station name=fromName | Return station id=toId | Return station name=toName | Duration (sec.)=seconds',
    'trip_id=serial | duration=minutes | start_time=start | end_time=end | start_station=fromId | start_lat=fromLat | start_lon=fromLon | end_station=toId | end_lat=toLat | end_lon=toLon | plan_duration=serial',
    'BOOKING_HAL_ID=serial | CUSTOMER_HAL_ID=serial | DATE_BOOKING=end | DATE_FROM=start | DATE_UNTIL=end | START_RENTAL_ZONE=fromName | START_RENTAL_ZONE_HAL_ID=fromId | END_RENTAL_ZONE=toName | END_RENTAL_ZONE_HAL_ID=toId | RENTAL_ZONE_HAL_SRC=word | CITY_RENTAL_ZONE=word',
    'fecha=startDate | idBike=serial | trip_minutes=minutes | geolocation_unlock=fromPoint | address_unlock=word | unlock_date=start | locktype=word | unlocktype=word | geolocation_lock=toPoint | lock_date=end | station_unlock=fromId | dock_unlock=serial | unlock_station_name=fromName | station_lock=toId | dock_lock=serial | lock_station_name=toName',
    'user_day_code=serial | idplug_base=serial | idunplug_base=serial | travel_time=seconds | idunplug_station=fromId | idplug_station=toId | unplug_hourTime=start',
    'STARTSTATIONNAME=fromName | STARTSTATIONARRONDISSEMENT=word | ENDSTATIONNAME=toName | ENDSTATIONARRONDISSEMENT=word | STARTTIMEMS=start | ENDTIMEMS=end',
    'TripId=serial | CheckoutKioskName=fromName | ReturnKioskName=toName | DurationMins=minutes | CheckoutDateLocal=startDate | ReturnDateLocal=endDate | CheckoutTimeLocal=startClock | ReturnTimeLocal=endClock',
    'Row=serial | STARTTIME=start | ENDTIME=end | RENTAL_IS_STATION=serial | RENTAL_STATION_NAME=fromName | RETURN_IS_STATION=serial | RETURN_STATION_NAME=toName',
    'VendorID=serial | tpep_pickup_datetime=start | tpep_dropoff_datetime=end | passenger_count=serial | PULocationID=fromId | DOLocationID=toId',
    'rent_time=start | rent_station=fromName | return_time=end | return_station=toName | infodate=startDate',
    'Date=startDate | Start=startClock | End=endClock | From=fromName | To=toName | Customer name=word',
    'date=startDate | time=startClock | origin=fromId | destination=toId | minutes=minutes',
    'scheduled_start=end | actual_start=start | scheduled_end=start | actual_end=end | from=fromId | to=toId',
    'from_stop=fromId | to_stop=toId | timestamp=start | duration_s=seconds',
    '订单号=serial | 用户姓名=word | 下单时间=end | 取车网点=fromName | 取车时间=start | 还车网点=toName | 还车时间=end | 订单金额=serial',
    '车辆编号=serial | 借车站点编号=fromId | 还车站点编号=toId | 开始时间=start | 用车时长(分钟)=minutes',
    '起点站=fromId | 终点站=toId | 出发日期=startDate | 出发时间=startClock | 到达日期=endDate | 到达时间=endClock',
    'Buchungsnummer=serial | Abfahrtsstation=fromName | Zielstation=toName | Startzeit=start | Endzeit=end | Kundennummer=serial',
    'Fahrtbeginn=start | Fahrtende=end | Startstation-Nr.=fromId | Rückgabestation-Nr.=toId',
    'Datum=startDate | Uhrzeit=startClock | Von=fromId | Nach=toId | Dauer (Min.)=minutes',
    "Date de départ=start | Date d'arrivée=end | Station de départ=fromName | Station d'arrivée=toName | Durée=minutes",
    'Début=start | Fin=end | De=fromId | À=toId',
    'Genero_Usuario=word | Bici=serial | Ciclo_Estacion_Retiro=fromId | Fecha_Retiro=startDate | Hora_Retiro=startClock | Ciclo_EstacionArribo=toId | Fecha Arribo=endDate | Hora_Arribo=endClock',
    'Id_recorrido=serial | fecha_origen_recorrido=start | id_estacion_origen=fromId | nombre_estacion_origen=fromName | fecha_destino_recorrido=end | id_estacion_destino=toId | nombre_estacion_destino=toName',
    '자전거번호=serial | 대여일시=start | 대여 대여소번호=fromId | 대여 대여소명=fromName | 반납일시=end | 반납대여소번호=toId | 반납대여소명=toName',
  ])('%s', (description) => {
    const { scenario, warnings } = importOrders(csv(grid(columnsOf(description))));
    expect(scenario.demand).toEqual(MEAN_DAY);
    expect(warnings).not.toContain('from the values alone');
  });

  it('prefers ids to names where a file has both', () => {
    const columns = { ...PLAIN_COLUMNS, from_name: () => 'Café Nord', to_name: () => 'Café Nord' };
    expect(importOrders(csv(grid(columns))).scenario.demand).toEqual(MEAN_DAY);
  });
});

describe('headers that say nothing', () => {
  const unknown = columnsOf('Sorszám=serial | Kezdet=start | Vége=end | Honnan=fromId | Hová=toId');

  it('are made up for by the values, with a warning', () => {
    const { scenario, warnings } = importOrders(csv(grid(unknown)));
    expect(scenario.demand).toEqual(MEAN_DAY);
    expect(warnings).toMatch(/from the values alone: .*origin id "Honnan"/);
  });

  it('may be missing altogether, without losing the first row', () => {
    const { scenario, report } = importOrders(csv(grid(unknown).slice(1)));
    expect(scenario.demand).toEqual(MEAN_DAY);
    expect(report.rows).toBe(TRIPS.length);
  });

  it('are not mistaken for rows whose stations have telling names', () => {
    const names = {
      Honnan: ({ from }) => `Station ${from.id}`,
      Hová: ({ to }) => `Station ${to.id}`,
    };
    const list = STATION_CSV.replace(/^\d/gm, 'Station $&');
    const { report } = importFiles({
      'orders.csv': csv(grid({ ...unknown, ...names })),
      'list.csv': list,
    });
    expect(report.tables[0].header[1]).toBe('Kezdet');
    expect(report.used).toBe(TRIPS.length);
  });

  it('may be missing from a station list too', () => {
    const { scenario } = importFiles(
      { 'list.csv': STATION_CSV.replace(/^.*\n/, '') },
      { columns: { capacity: 'Column 5' } },
    );
    expect(scenario.stations).toEqual(STATIONS);
  });

  it('give way to the columns that the user names', () => {
    const { scenario, warnings } = importOrders(csv(grid(unknown)), {
      columns: { fromId: 'hová', toId: 'Honnan' },
    });
    expect(scenario.demand[0]).toMatchObject({ from: '102', to: '101', step: 1 });
    expect(warnings).not.toContain('origin id');
  });

  it('give way to a layout chosen for the same header before', () => {
    const [{ signature }] = importOrders(csv(grid(unknown))).report.tables;
    const layouts = {
      [signature]: { kind: 'orders', columns: { startTime: 1, endTime: 2, fromId: 4, toId: 3 } },
    };
    const { scenario, report } = importOrders(csv(grid(unknown)).toUpperCase(), { layouts });
    expect(scenario.demand[0]).toMatchObject({ from: '102', to: '101' });
    expect(report.tables[0].isChosen).toBe(true);
  });
});

describe('a table that cannot be read', () => {
  it('is refused with what it lacks and what it has', () => {
    const content = csv(grid({ start_time: FIELDS.start, from_id: FIELDS.fromId }));
    expect(refusal(() => importOrders(content))).toEqual({
      message:
        'orders.csv reads as "Orders", but no column was found for the destination. Its columns are "start_time", "from_id".',
      option: 'columns',
    });
  });

  it('is refused where a named column is in no file', () => {
    const { message } = refusal(() =>
      importOrders(csv(grid()), { columns: { fromId: 'form_id' } }),
    );
    expect(message).toContain('No file has a column "form_id"');
  });
});

describe('station list headers', () => {
  it.each([
    'FID,ID,Name,Osoite,Kapasiteet,x,y | ,id,name,,capacity,lon,lat',
    'stop_id,stop_name,stop_lat,stop_lon,dpcapacity | id,name,lat,lon,capacity',
    '站点编号,站点名称,经度,纬度,车位数 | id,name,lon,lat,capacity',
    'Stationsnummer,Bezeichnung,Breitengrad,Längengrad,Anzahl Stellplätze | id,name,lat,lon,capacity',
    'Identifiant station,Nom de la station,Nombre de places,Latitude,Longitude | id,name,capacity,lat,lon',
    'Código,Nombre,Número de plazas,Longitud,Latitud | id,name,capacity,lon,lat',
    'region_id,number,Station,num_docks_available,Total Docks,lat,long | ,id,name,,capacity,lat,lon',
  ])('%s', (description) => {
    const [header, fields] = description.split(' | ').map((half) => half.split(','));
    const rows = STATIONS.map((station, row) => fields.map((field) => station[field] ?? row + 1));
    const { scenario, report } = importFiles({ 'list.csv': csv([header, ...rows]) });
    expect(scenario.stations).toEqual(importFiles({ 'list.csv': STATION_CSV }).scenario.stations);
    expect(rolesOf(report.tables[0]).id).toBe(header[fields.indexOf('id')]);
  });
});
