import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src-core/files/text.ts';

const table = (...names) => `id,name,lat\n${names.map((name, i) => `${i},${name},1.5`).join('\n')}`;

describe('decodeText', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('reads %s with a mark', (encoding) => {
    const text = table('Søndre gate', '北京南站');
    expect(decodeText(iconv.encode(text, encoding, { addBOM: true }))).toBe(text);
  });

  it.each([
    ['utf-8', ['Søndre gate', '北京南站']],
    ['utf-16le', ['Søndre gate', '北京南站']],
    ['utf-16be', ['Søndre gate']],
    ['windows-1252', ['Café']],
    ['windows-1252', ['Estação']],
    ['windows-1252', ['Münchner Freiheit', 'Große Straße', 'Grüße']],
    ['windows-1252', ['Grønlands torg', 'Henrik Wergelands allé', 'Skøyen', 'Åsen']],
    ['windows-1252', ['Töölöntulli', 'Länsisatama', 'Sörnäinen']],
    ['windows-1252', ['Plaza de España', 'Alcalá', 'Colón']],
    ['windows-1250', ['Łódź Fabryczna', 'Dworzec Główny', 'Świętokrzyska']],
    ['windows-1250', ['Hlavní nádraží', 'Náměstí Míru', 'Křižíkova', 'Anděl']],
    ['macintosh', ['Münchner Freiheit', 'Südbahnhof', 'Königsplatz']],
    ['cp850', ['Münchner Freiheit', 'Südbahnhof', 'Königsplatz']],
    ['windows-1251', ['Красная площадь', 'Парк Горького', 'Белорусский вокзал']],
    ['gbk', ['北京南站', '中关村', '首都机场']],
    ['gbk', ['国贸', '望京']],
    ['windows-1251', ['Даса Нусаду']],
    ['shift_jis', ['表参道ヒルズ']],
    ['big5', ['捷運市政府站', '台北車站', '大安森林公園']],
    ['shift_jis', ['東京駅', 'しながわ', '新宿のえき']],
    ['euc-kr', ['서울역', '강남구청', '여의도 공원']],
  ])('recognises %s from %j', (encoding, names) => {
    const text = table(...names);
    expect(decodeText(iconv.encode(text, encoding))).toBe(text);
  });

  it('keeps to UTF-8 when one name is damaged', () => {
    const text = table(...Array.from({ length: 3 }, (_, i) => `Søndre gate ${i}`));
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from('\n9,Caf\xe9,1', 'latin1')]);
    expect(decodeText(bytes)).toBe(`${text}\n9,Caf\ufffd,1`);
  });

  it('uses the encoding it is given, and refuses an unknown one', () => {
    expect(decodeText(Uint8Array.of(0xe9), 'windows-1251')).toBe('й');
    expect(() => decodeText(Uint8Array.of(65), 'morse')).toThrow('"morse" is not a known encoding');
  });
});
