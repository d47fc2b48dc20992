// The usual headers of tables that are not in English. Accents and case do not matter, so a word that is also a common
// name or a pair of initials (Arvo, Gia, DB) is not listed here.

type Meaning = 'item' | 'agent' | 'name' | 'count' | 'value' | 'price' | 'total';

const LANGUAGES: Record<string, Partial<Record<Meaning, string>>> = {
  Arabic: {
    item: 'الصنف, البند',
    agent: 'الوارث, الشخص',
    name: 'الاسم',
    count: 'الكمية, كمية, العدد, عدد',
    value: 'القيمة',
    price: 'السعر',
    total: 'المجموع, الإجمالي',
  },
  Bulgarian: { item: 'артикул', count: 'брой, бройки, бр', value: 'стойност', total: 'общо' },
  Catalan: { item: 'objecte', agent: 'hereu', count: 'quantitat, unitats', price: 'preu' },
  Chinese: {
    item: '物品, 项目, 項目, 名称, 名稱',
    agent: '继承人, 繼承人',
    name: '姓名',
    count: '数量, 數量, 个数, 個數, 件数, 件數, 份数',
    value: '价值, 價值, 估值',
    price: '价格, 價格, 单价, 單價',
    total: '合计, 总计, 總計',
  },
  Croatian: {
    item: 'stavka',
    agent: 'nasljednik, naslednik',
    count: 'količina, количина, komada, kom, kosov',
    value: 'vrijednost, vrednost',
    price: 'cijena',
    total: 'ukupno, skupaj',
  },
  Czech: {
    item: 'položka, předmět',
    agent: 'dědic',
    name: 'jméno',
    count: 'počet, množství, množstvo, kusů, kusy, kusov',
    value: 'hodnota',
    total: 'celkem, spolu',
  },
  Danish: {
    item: 'genstand, gjenstand, vare',
    agent: 'arving',
    name: 'navn',
    count: 'antal, antall, mængde, mengde, styk',
    value: 'værdi',
    total: 'i alt, totalt',
  },
  Dutch: {
    item: 'voorwerp',
    agent: 'persoon, erfgenaam',
    name: 'naam',
    count: 'aantal, hoeveelheid, stuks',
    value: 'waarde',
    price: 'prijs',
    total: 'totaal',
  },
  Estonian: { item: 'ese', agent: 'pärija', count: 'kogus', value: 'väärtus', total: 'kokku' },
  Finnish: {
    item: 'esine, tuote, tavara',
    agent: 'perillinen, henkilö',
    name: 'nimi',
    count: 'määrä, lukumäärä, kappalemäärä, kappaletta, kpl, lkm',
    price: 'hinta',
    total: 'yhteensä',
  },
  French: {
    item: 'objet, bien',
    agent: 'personne, héritier',
    name: 'nom',
    count: 'quantité, qté, exemplaires, unités',
    value: 'valeur',
    price: 'prix',
    total: 'totaux, somme',
  },
  German: {
    item: 'gegenstand, artikel, posten, objekt',
    agent: 'personen, erbe, erben, erbin, teilnehmer',
    count: 'anzahl, anz, menge, stück, stücke, stueck, stückzahl, stk, exemplare',
    value: 'wert, punkte',
    price: 'preis, stückpreis, kurs, schätzwert, marktwert',
    total: 'summe, gesamt, gesamtsumme, insgesamt',
  },
  Greek: {
    item: 'είδος, αντικείμενο',
    agent: 'κληρονόμος',
    name: 'όνομα',
    count: 'ποσότητα, τεμάχια, τεμ, πλήθος',
    value: 'αξία',
    price: 'τιμή',
    total: 'σύνολο',
  },
  Hebrew: {
    item: 'פריט',
    agent: 'יורש',
    name: 'שם',
    count: 'כמות, יחידות',
    value: 'שווי, ערך',
    price: 'מחיר',
    total: 'סה"כ, סך הכל',
  },
  Hindi: { item: 'वस्तु', count: 'मात्रा, संख्या', price: 'मूल्य, कीमत' },
  Hungarian: {
    item: 'tétel, tárgy, megnevezés, termék',
    agent: 'örökös, személy',
    name: 'név',
    count: 'darab, darabszám, mennyiség',
    value: 'érték',
    price: 'egységár',
    total: 'összesen, összeg',
  },
  Indonesian: {
    item: 'barang',
    name: 'nama',
    count: 'jumlah, kuantitas, kuantiti, banyaknya, bilangan',
    value: 'nilai',
    price: 'harga',
  },
  Italian: {
    item: 'oggetto, articolo',
    agent: 'erede, agente',
    name: 'nome',
    count: 'quantità, qtà, q.tà, pezzi',
    value: 'valore',
    price: 'prezzo',
    total: 'totale',
  },
  Japanese: {
    item: '品目, 品名',
    agent: '相続人',
    name: '名前, 氏名',
    count: '個数, 数, 枚数, 株数',
    value: '価値, 評価額',
    price: '価格, 単価',
    total: '合計',
  },
  Korean: {
    item: '품목, 항목',
    agent: '상속인',
    name: '이름',
    count: '수량, 개수, 갯수',
    value: '가치',
    price: '가격, 단가',
    total: '합계',
  },
  Latvian: { item: 'prece', agent: 'mantinieks', count: 'skaits, daudzums', value: 'vērtība', total: 'kopā' },
  Lithuanian: { item: 'daiktas, prekė', agent: 'paveldėtojas', count: 'kiekis, vnt', total: 'iš viso' },
  Persian: { item: 'کالا', count: 'تعداد, مقدار', value: 'ارزش', price: 'قیمت', total: 'جمع' },
  Polish: {
    item: 'przedmiot, pozycja, nazwa',
    agent: 'osoba, spadkobierca',
    name: 'imię',
    count: 'ilość, liczba, sztuk, sztuki, szt',
    value: 'wartość',
    price: 'cena',
    total: 'razem, łącznie',
  },
  Portuguese: {
    item: 'artigo',
    agent: 'pessoa, herdeiro',
    count: 'quantidade, qtd, qtde',
    price: 'preço',
    total: 'soma',
  },
  Romanian: {
    item: 'obiect, articol',
    agent: 'moștenitor, persoană',
    name: 'nume',
    count: 'cantitate, bucăți, buc',
    value: 'valoare',
    price: 'preț',
  },
  Russian: {
    item: 'предмет, наименование, название, товар',
    agent: 'участник, наследник',
    name: 'имя',
    count: 'количество, кол-во, штук, шт',
    value: 'ценность, оценка',
    price: 'цена, стоимость',
    total: 'итого, всего',
  },
  Spanish: {
    item: 'objeto, artículo',
    agent: 'persona, heredero',
    name: 'nombre',
    count: 'cantidad, cant, unidades, uds, piezas, ejemplares',
    value: 'valor',
    price: 'precio',
    total: 'suma',
  },
  Swedish: {
    item: 'föremål, vara',
    agent: 'arvinge',
    name: 'namn',
    count: 'mängd, kvantitet, styck',
    value: 'värde',
    price: 'pris',
  },
  Thai: { item: 'รายการ', count: 'จำนวน', value: 'มูลค่า', price: 'ราคา', total: 'รวม' },
  Turkish: {
    item: 'eşya, ürün',
    agent: 'mirasçı, kişi',
    name: 'isim',
    count: 'adet, miktar, sayı',
    value: 'değer',
    price: 'fiyat',
    total: 'toplam',
  },
  Ukrainian: {
    item: 'найменування, назва',
    agent: 'спадкоємець',
    count: 'кількість, к-сть',
    value: 'цінність',
    price: 'ціна, вартість',
    total: 'разом, всього',
  },
  Vietnamese: { item: 'tài sản, mặt hàng', count: 'số lượng', value: 'giá trị', price: 'đơn giá', total: 'tổng cộng' },
};

/** With commas between them. */
export const translations = (meaning: Meaning): string =>
  Object.values(LANGUAGES)
    .flatMap((words) => words[meaning] ?? [])
    .join(', ');

/** Where Windows saves a language's text in another code page than the Western one. */
const CODE_PAGES: Record<string, string> = {
  'windows-1250': 'Croatian Czech Hungarian Polish Romanian',
  'windows-1251': 'Bulgarian Russian Ukrainian',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic Persian',
  'windows-1257': 'Estonian Latvian Lithuanian',
  'windows-874': 'Thai',
  'iso-8859-2': 'Croatian Czech Hungarian Polish Romanian',
  'iso-8859-7': 'Greek',
  'koi8-r': 'Russian',
  ibm866: 'Russian',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  gbk: 'Chinese',
  big5: 'Chinese',
  'euc-kr': 'Korean',
};

/** The usual headers under each code page, the Western one first. */
export function headersByCodePage(): [codePage: string, headers: string][] {
  const elsewhere = Object.values(CODE_PAGES).join(' ');
  const western = Object.keys(LANGUAGES)
    .filter((language) => !elsewhere.includes(language))
    .join(' ');
  return Object.entries({ 'windows-1252': western, ...CODE_PAGES, macintosh: western, cp850: western }).map(
    ([codePage, languages]) => [
      codePage,
      languages
        .split(' ')
        .flatMap((language) => Object.values(LANGUAGES[language]))
        .join(', '),
    ],
  );
}
