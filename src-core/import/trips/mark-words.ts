import type { Meaning } from '../columns/meaning.ts';
import { says } from '../columns/profile.ts';
import { fold, isNo, isYes } from '../values/cells.ts';

/** What a cell says of its row. The first two leave it out, and the others are only doubts. */
export type Mark = 'cancelled' | 'staff-trip' | 'maybe-cancelled' | 'maybe-staff' | 'unknown';

const LONGEST_MARK = 40;

/** Latin words match from their beginning. Other scripts have no spaces, and match anywhere. */
function anyOf(words: string): RegExp {
  const patterns = words
    .split(/,\s*/)
    .map((word) => (/^[a-z]/.test(word) ? `\\b${word.replaceAll(' ', ' ?')}` : word));
  return new RegExp(patterns.join('|'));
}

const CANCELLED =
  anyOf(`cancell?ed, cancell?ation$, cancel\\b, storno\\b, stornier, stornat, annul[ela], anulad, cancelad,
  geannuleerd, kansellert, avbestilt, avbokad, peruutettu, peruttu, anulowan, 取消, キャンセル, 취소, отмен`);
const NOT_DRIVEN =
  anyOf(`expir, no show, not (started|used|picked), unused, abort, reject, declin, denied,
  fail, void, delet, abgelaufen, verfallen, nicht (angetreten|erschienen|genutzt|abgeholt), abgebrochen,
  abgelehnt, geloscht, fehlgeschlagen, refus, echou, non (presente|honore), caducad, vencid, rechazad,
  no presentad, fallid, scadut, rifiutat, verlopen, avbrutt, 过期, 過期, 失效, 失败, 作废, 未取车, 期限切れ, 만료`);
const STAFF =
  anyOf(`relocat, rebalanc, reposition, redistribut, maint(en|$), staff, cleaning, car wash,
  refuel, repair, workshop, service (trip|drive|ride|fahrt|buchung|rit), wartung, reinigung, werkstatt,
  uberfuhrung, umsetz, umverteil, tankfahrt, entretien, nettoyage, reequilibr, mantenimiento,
  limpieza, reubicacion, manutenzione, manutencao, pulizia, onderhoud,
  调度, 运维, 维修, 维保, 洗车, 調度, 回送, 整備, 点検, 清掃, 再配置, 정비, 재배치`);
const MAYBE_STAFF =
  anyOf(`service, employee, intern(al|e|o|a)?\\b, test, admin, operat, ops\\b, technic,
  charging, transfer, mitarbeiter, personal(fahrt)$, personnel, employe, empleado, servicio, traslado,
  servizio, dipendent, 员工, 内部, 测试, 社員, スタッフ, 業務, 직원`);
const ORDINARY =
  anyOf(`complet, finish, end, done, closed, ok\\b, success, normal, regular, standard, paid,
  billed, invoiced, returned, customer, client, member, private, business, one way, round,
  abgeschlossen, beendet, abgerechnet, gefahren, kunde, privat, geschaft, termin, finaliz, effectu,
  realiz, conclu, voltooid, 完成, 结束, 正常, 完了, 完結, 완료`);
const NEGATED = /^(not?|non|nicht|kein\w*|sin|niet|ikke)\b|^[未非不]/;

/** Whether a header says that its column is about the booking, and not its customer or car. */
function isAboutBooking(header: Meaning): boolean {
  return !says(header, 'party', 'money');
}

/** A column such as "is_cancelled" or "cancelled_at" marks a row by being set. */
export function flagMark(header: Meaning, cell: string): Mark | undefined {
  const text = fold(cell);
  if (text === '' || isNo(text) || NEGATED.test(text) || says(header, 'money')) return undefined;
  const isSet = isYes(text) || CANCELLED.test(text) || says(header, 'date', 'time', 'kind');
  const isSure = isSet && header.unknownWords === 0 && isAboutBooking(header);
  if (says(header, 'cancelled')) return isSure ? 'cancelled' : 'maybe-cancelled';
  return isSure && isYes(text) ? 'staff-trip' : 'maybe-staff';
}

export function wordMark(header: Meaning, cell: string): Mark | undefined {
  if (cell === '' || cell.length > LONGEST_MARK) return undefined;
  const text = fold(cell.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replace(/[_-]/g, ' ');
  const isOwn = isAboutBooking(header);
  const isPlain = isOwn && header.unknownWords === 0;
  if (says(header, 'completed') && isNo(text)) return isPlain ? 'cancelled' : 'maybe-cancelled';
  const isTelling = says(header, 'status', 'kind');
  if (NOT_DRIVEN.test(text)) {
    return isPlain && says(header, 'status') ? 'cancelled' : 'maybe-cancelled';
  }
  if (NEGATED.test(text) && (CANCELLED.test(text) || STAFF.test(text))) return undefined;
  if (CANCELLED.test(text)) {
    return isOwn && (isTelling || !text.includes(' ')) ? 'cancelled' : 'maybe-cancelled';
  }
  if (STAFF.test(text)) return isPlain && isTelling ? 'staff-trip' : 'maybe-staff';
  if (MAYBE_STAFF.test(text)) return 'maybe-staff';
  const sortsBookings = says(header, 'status') || (isTelling && says(header, 'trip', 'rental'));
  return isPlain && sortsBookings && !ORDINARY.test(text) ? 'unknown' : undefined;
}
