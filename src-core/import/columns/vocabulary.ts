/**
 * The words of column headers by what they mean, in lower case and without accents. Each list goes
 * through English, German, French, Spanish, some other European languages, and then East Asian ones.
 * Compounds need no entry: "Startzeit" and "取车时间" are split into these words.
 */
export const VOCABULARY = {
  start: `start started starts starting begin began beginning from origin orig source departure
    departures depart departed dep pickup pick picked pu checkout unlock unlocked unplug out o
    von ab abfahrt abholung abhol ausleihe ausleih beginn anfang quelle quell entleih
    debut origine prise emprunt retrait
    origen inicio inicial salida desde retiro recogida desenganche
    partenza inizio origem partida vertrek van fra fran lahto
    起点 起始 开始 出发 取车 借车 上车 借出 始发 起 起點 開始 出發 借車 出発 출발 시작`,
  end: `end ended ends ending finish finished to until destination dest arrival arrivals arrive
    arrived arr dropoff drop dropped do return returned checkin lock locked plug target d
    ende nach bis ziel ankunft ruckgabe rueckgabe abgabe
    fin arrivee retour vers restitution
    destino llegada hasta arribo devolucion final enganche termino
    arrivo fine destinazione chegada fim aankomst naar eind til till slutt paluu
    终点 结束 到达 还车 下车 目的 归还 终止 终 讫 終點 結束 還車 歸還 到着 終了 返却 반납 도착 종료`,
  /** The start, where the header names no side. */
  rental: `rental rent hire miete 租车 租借 租赁 貸出 대여`,
  /** The end in "stop time", and a station in "from stop". */
  stop: `stop stopped`,

  station: `station stations stn kiosk hub terminal zone location loc place site spot depot lot bay
    standort ort haltestelle stelle stationen lieu borne estacion estaciones cicloestacion parada
    stazione estacao stasjon asema
    站 站点 网点 车站 场站 停车场 地点 地 站點 場站 ステーション ポート 대여소`,
  id: `id ids uid uuid identifier kennung identifiant identificador 编号 編號`,
  code: `code number no nr num ref key nummer numero codigo 编码 代码 号 代號 番号 번호`,
  name: `name names title label bezeichnung nom libelle nombre nome naam navn namn nimi
    名称 名 名字 名稱 명`,
  lat: `lat latitude breite breitengrad latitud latitudine 纬度 緯度 위도`,
  lon: `lon lng long longitude lange laenge langengrad laengengrad longitud longitudine
    经度 經度 経度 경도`,
  x: `x`,
  y: `y`,
  point: `point coordinates coordinate coords coord geometry geom geolocation geo position pos gps
    wkt koordinaten koordinate coordonnees geographiques coordenadas 坐标 经纬度 位置`,
  capacity: `capacity cap docks dockcount locks spaces slots racks bays stands places spots
    kapazitat kapazitaet stellplatze stellplaetze parkplatze platze plaetze capacite bornettes
    emplacements capacidad plazas anclajes bases capacita posti capacidade vagas capaciteit
    kapasitet kapasiteet 容量 车位 泊位 桩 停车位 車位`,

  date: `date day datum tag jour fecha dia 日期 日付 날짜`,
  time: `time datetime timestamp ts dt at zeit uhrzeit zeitpunkt horodatage temps tiempo tijd tid
    aika 时间 时刻 時間 日時 時刻 일시 시간`,
  hour: `hour hr stunde heure hora ora 小时 时段 小時`,
  step: `step period slot schritt zeitschritt pas periode paso periodo 时间步`,
  duration: `duration elapsed dauer fahrzeit mietzeit duree duracion durata duracao duur varighet
    kesto 时长 用时 耗时 時長 이용시간`,
  distance: `distance dist mileage entfernung strecke distanz distancia recorrido distanza afstand
    距离 里程 距離 거리`,
  trips: `trips demand rides orders journeys rentals bookings fahrten nachfrage buchungen
    trajets demande voyages deplacements viajes demanda viaggi 需求 需求量 订单量 订单数 出行量 行程数`,
  count: `count cnt flow volume quantity anzahl cantidad 次数 数量`,

  milliseconds: `ms millis milliseconds 毫秒`,
  seconds: `s sec secs second seconds sek sekunden secondes seg segundos 秒`,
  minutes: `min mins minute minutes minuten minutos 分钟 分 분`,
  hours: `h hours hrs std stunden heures horas`,
  km: `km kms kilometers kilometres kilometer kilometre kilometros 公里 千米`,
  metres: `m meters metres meter metre metros 米`,
  miles: `mi mile miles meilen millas 英里`,
  utc: `utc gmt`,

  /** A time that was meant, beside the one that came true. */
  planned: `planned scheduled expected estimated reserved booked geplant geplante soll prevu prevue
    previsto prevista 预约 预计 计划`,
  /** These two say whose id or name a column is, where it is not a station's. */
  trip: `trip ride order booking journey reservation fahrt buchung trajet viaje 订单 行程 이용`,
  party: `bike bicycle cycle vehicle car taxi user customer member rider driver passenger vendor
    operator object region system
    fahrzeug rad kunde kunden nutzer velo vehicule voiture client utilisateur
    bici bicicleta vehiculo coche usuario cliente
    车辆 车牌 单车 用户 客户 会员 司机 乘客 자전거`,
  /** Words that rule a column out. */
  other: `description desc subtitle address street type category status city country district area
    tract postal post zip birth age gender phone email fare price fee amount plan odometer battery
    fuel charge soc available free empty src is has url uris updated modified
    adresse beschreibung typ stadt plz preis geburt ville commune arrondissement prix
    direccion descripcion tipo ciudad barrio precio edad genero
    地址 类型 状态 城市 区域 金额 费用 电量 手机 电话 姓名 性别 出生 可用`,
  /** Words that neither add to a meaning nor take from it. */
  filler: `of the in on per and off up local total nb docking parking center centre centroid details
    actual covered travel mean average avg feature properties wgs decimal
    der de des du la le l del el en et gesamt 实际 的 总 数 总数`,
} as const;

export type Concept = keyof typeof VOCABULARY;
