/**
 * The words of column headers by what they mean, in lower case and without accents. Each list goes
 * through English, German, French, Spanish, some other European languages, and then East Asian ones.
 * Compounds need no entry: "Startzeit" and "取车时间" are split into these words.
 * A word may stand in several lists.
 */
export const VOCABULARY = {
  start: `start started starts starting begin began beginning from origin orig source departure
    departures depart departed dep pickup pick picked pu checkout unlock unlocked unplug out o
    init initial ini org ori src
    von ab abfahrt abholung abhol ausleihe ausleih beginn anfang quelle quell entleih
    debut origine prise emprunt retrait
    origen inicio inicial salida desde retiro recogida desenganche
    partenza inizio iniziale initiale origem partida vertrek van fra fran lahto
    起点 起始 开始 出发 取车 借车 上车 借出 始发 起 起點 開始 出發 借車 出発 乗車 출발 시작`,
  end: `end ended ends ending finish finished to until destination dest arrival arrivals arrive
    arrived arr dropoff drop dropped do return returned checkin lock locked plug target d
    dst
    ende nach bis ziel ankunft ruckgabe rueckgabe abgabe
    fin arrivee retour vers restitution
    destino llegada hasta arribo devolucion final enganche termino
    arrivo fine finale destinazione chegada fim aankomst naar eind til till slutt paluu
    终点 结束 到达 还车 下车 目的 归还 终止 终 讫 終點 結束 還車 歸還 到着 終了 返却 降車 반납 도착 종료`,
  /** The start, where the header names no side. */
  rental: `rental rent hire miete miet alquiler noleggio 租车 租借 租赁 貸出 대여`,
  /** The end in "stop time", and a station in "from stop". */
  stop: `stop stopped`,

  station: `station stations stn kiosk hub terminal zone location loc place site spot depot lot bay
    standort ort haltestelle stelle stationen lieu borne estacion estaciones cicloestacion parada
    stazione estacao stasjon asema
    站 站点 网点 车站 场站 停车场 地点 地 站點 場站 ステーション ポート 대여소`,
  id: `id ids uid uuid identifier kennung identifiant identificador 编号 編號`,
  code: `code number no nr num ref reference referenz key nummer numero codigo 编码 代码 号 代號 番号 번호`,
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
    kapasitet kapasiteet kapasiteetti kapacitet kapacita kapacitas kapasite pojemnosc stalls
    stellplaetzen parkplaetze stalli lugares aparcamientos plaatsen parkeerplaatsen
    plasser parkeringsplasser platser parkeringsplatser pladser paikat paikkoja miejsc miejsca
    stanowiska ferohely вместимость емкость мест
    容量 车位 泊位 桩 停车位 容纳 車位 台数 収容 駐車台数 ラック 거치대 면수 주차면 수용`,
  /** One of those that a capacity counts. */
  space: `space stellplatz parkplatz emplacement plaza posto`,
  rent: `rent rents lease miete pacht loyer redevance alquiler renta affitto canone aluguel huur leie
    hyra 租金 賃料 임대료`,
  opening: `open opening fixed setup eroffnung eroeffnung fixkosten ouverture fixe apertura fijo
    fisso abertura 开设 开站 固定 開設`,
  money: `cost costs price fee rate tariff amount eur usd gbp chf kosten preis gebuhr gebuehr betrag
    cout prix frais coste costo precio custo 成本 费用 金额 单价 費用 料金 비용 요금`,
  zone: `zone district borough neighbourhood neighborhood ward area bezirk stadtteil gebiet quartier
    arrondissement secteur zona barrio distrito quartiere bairro wijk bydel sone
    区域 片区 行政区 區域 地区 エリア 구역`,

  date: `date day datum tag jour fecha dia 日期 日付 날짜`,
  day: `day daily doy tag taglich jour dia diario giorno dag paiva 日 天 일`,
  weekday: `weekday dow wday daytype wochentag tagtyp tagesart weekdag ukedag veckodag ugedag
    viikonpaiva 星期 周几 曜日 요일`,
  weekend: `weekend wochenende 周末 週末 주말`,
  week: `week weekly woche kw semaine semana settimana 周 週`,
  month: `month monthly monat monats monatlich monatliche mois mensuel mes mensual mese mensile
    maand maned manad kuukausi 月 月份 월`,
  season: `season quarter saison jahreszeit quartal temporada trimestre stagione 季节 季度 季節 계절`,
  year: `year yearly annual jahr jahres jahrlich annee annuel ano anual anno jaar 年 年份 년 연도`,
  time: `time datetime timestamp ts dt at zeit uhrzeit zeitpunkt horodatage temps tiempo tijd tid
    aika 时间 时刻 時間 日時 時刻 일시 시간`,
  hour: `hour hr stunde heure hora ora uur 小时 时段 小時 時間帯 시간대`,
  step: `step period slot band interval window schritt zeitschritt zeitraum zeitfenster intervall pas
    periode tranche plage creneau paso periodo franja intervalo fascia 时间步`,
  duration: `duration elapsed dauer fahrzeit mietzeit duree duracion durata duracao duur varighet
    kesto 时长 用时 耗时 時長 이용시간`,
  distance: `distance dist mileage entfernung strecke distanz distancia recorrido distanza afstand
    kilometrage kilometraje percorrenza
    距离 里程 距離 거리`,
  odometer: `odometer odo kilometerstand kmstand tacho tachostand zahlerstand compteur odometre
    odometro cuentakilometros contachilometri tellerstand 里程表 メーター 주행계`,
  before: `before old vor vorher alt anfangs avant antes prima 前`,
  after: `after new nach nachher neu apres despues dopo 后 後`,
  trips: `trips demand rides orders journeys rentals bookings fahrten nachfrage buchungen
    trajets demande voyages deplacements viajes demanda viaggi viagens ritten 件数 需要 통행량 需求 需求量 订单量 订单数 出行量 行程数`,
  count: `count cnt flow volume quantity anzahl cantidad 次数 数量`,

  milliseconds: `ms millis milliseconds 毫秒`,
  seconds: `s sec secs second seconds sek sekunden secondes seg segundos 秒`,
  minutes: `min mins minute minutes minuten minutos minuti 分钟 分 분`,
  hours: `h hours hrs std stunden heures horas`,
  km: `km kms kilometers kilometres kilometer kilometre kilometros chilometri quilometros キロ 公里 千米`,
  metres: `m meters metres meter metre metros 米`,
  miles: `mi mile miles meilen millas 英里`,
  utc: `utc gmt`,

  /** A time that was meant, beside the one that came true. */
  planned: `planned scheduled expected estimated reserved booked geplant geplante soll prevu prevue
    previsto prevista gebucht gebuchte reserviert reservierte reserve reservee reservado
    reservada prenotato requested 预约 预计 计划 予約 予定 예약`,
  booking: `booking reservation buchung reservierung reserva prenotazione reservering boeking 预订`,
  actual: `actual real effective ist tatsachlich tatsachliche tatsaechlich reel reelle effectif
    effettivo 实际 実際 実績 실제`,
  driven: `driven driving drive moving travelled traveled gefahren gefahrene fahr fahrzeit parcouru
    parcourus parcourue conduite recorridos recorrida conduccion percorsi guida gereden
    行驶 驾驶 走行 運転 주행`,
  total: `total overall gesamt totale totaal 总 合计 合計 총`,
  /** Parts of a rental, or of what comes before it. */
  parked: `parking parked park pause paused stopover idle standing parken standzeit stationnement
    aparcamiento estacionamiento aparcado pausa sosta 停车 駐車 주차`,
  waiting: `wait waiting hold delay late warte wartezeit verspatung attente retard espera retraso
    attesa 等待 等候 待機 대기`,
  /** Kilometres or minutes of a tariff or of a car, and not of the trip. */
  allowance: `included incl inclusive allowance allowed limit max package extra excess additional
    remaining range speed frei inklusiv inklusive inkl enthalten enthaltene paket mehr zusatz rest
    reichweite geschwindigkeit inclus forfait supplementaires autonomie vitesse incluidos
    incluido adicionales autonomia velocidad inclusi inbegrepen vrije
    免费 包含 套餐 超出 续航 速度 無料 무료`,
  billed: `billed charged invoiced abgerechnet abgerechnete berechnet berechnete facture factures
    facturados facturado fatturati 计费 課金`,

  status: `status state outcome result zustand statut etat estado situacion stato esito tila
    状态 狀態 状態 ステータス 상태`,
  kind: `type kind category purpose usage reason typ art kategorie zweck nutzung grund categorie motif
    nature tipo categoria motivo soort 类型 類型 用途 種別 区分 유형 구분`,
  cancelled: `cancelled canceled cancel cancellation cancelation noshow storniert storno stornierung
    annule annulee annulation cancelado cancelada cancelacion anulado anulada annullato
    geannuleerd 取消 キャンセル 취소`,
  completed: `completed complete successful abgeschlossen angetreten termine terminee completado 完成 完了`,
  staff: `staff maintenance relocation rebalancing servicefahrt wartung wartungsfahrt entretien
    mantenimiento manutenzione 调度 运维 回送`,
  /** These two say whose id or name a column is, where it is not a station's. */
  trip: `trip ride order booking journey reservation fahrt buchung auftrag reservierung
    trajet course commande viaje reserva pedido viaggio corsa prenotazione rit 予約 注文 예약 주문 订单 行程 이용`,
  party: `bike bicycle cycle vehicle car taxi user customer member rider driver passenger vendor
    operator object region system account membership subscription payment invoice zahlung rechnung
    paiement pago 支付
    fahrzeug rad kunde kunden nutzer velo vehicule voiture client utilisateur
    bici bicicleta vehiculo coche usuario cliente
    车辆 车牌 单车 用户 客户 会员 司机 乘客 자전거`,
  /** Words that rule a column out. */
  other: `description desc subtitle address street type category status city country district area
    tract postal post zip birth age gender phone email fare price fee amount plan battery
    fuel charge soc available free empty is has url uris updated modified
    adresse beschreibung typ stadt plz preis geburt ville commune arrondissement prix
    direccion descripcion tipo ciudad barrio precio edad genero
    地址 类型 状态 城市 区域 金额 费用 电量 手机 电话 姓名 性别 出生 可用`,
  /** Words that neither add to a meaning nor take from it. */
  filler: `of the in on per and off up local nb docking center centre centroid details
    covered reading stand travel mean average avg feature properties wgs decimal
    der pro par por al di de des du la le l del el en et 的 是否 数 总数`,
} as const;

export type Concept = keyof typeof VOCABULARY;
