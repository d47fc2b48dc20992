import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { assertReads, CLEAN, ESTATE, instanceOf } from './support.js';

const warningsOf = async (text: string, agents?: string[]): Promise<string> =>
  (await readInput(text, { agents })).warnings.join('\n');

test('the counts are found under their usual name in other languages', async () => {
  const headers = `darab, Db., Mennyiség, Määrä, kpl, Adet, ks, Množství, Szt., Кол-во, Кількість, Ποσότητα, Cantitate,
    Količina, Kiekis, Jumlah, Số lượng, الكمية, כמות, मात्रा, จำนวน, 數量, 개수, Q.tà, Nombre d’exemplaires,
    Número de unidades, Anzahl der Stücke, Quantité disponible`;
  for (const header of headers.split(/,\s+/)) await assertReads(CLEAN.replace('count', header), ESTATE);
});

test('names that are close to such words stay names', async () => {
  for (const name of ['DB', 'KS', 'Gia', 'AR', 'Arvo', 'Di value', 'मित्रा'])
    assert.deepEqual((await instanceOf(CLEAN.replace('Ben', name))).agents, ['Ann', name]);
});

test('layouts, totals and prices are known in other languages', async () => {
  await assertReads('Örökös;piano;share\nDarab;1;1200\nAnn;900;12,5\nBen;400;13', ESTATE);
  const long = 'osoba;przedmiot;wartość;sztuk\nAnn;piano;900;1\nAnn;share;12,5;1200\nBen;piano;400;\nBen;share;13;';
  await assertReads(long, ESTATE);
  for (const total of ['Összesen', 'I alt', 'Yhteensä']) await assertReads(`${CLEAN}${total},,912.5,413`, ESTATE);
  await assertReads('Tétel;Darab;Ár;Ann;Ben\npiano;1;7;900;400\nshare;1200;8;12,5;13', ESTATE, /Left out.*"Ár"/);
});

test('other digits, money and counts with a word for pieces are read', async () => {
  await assertReads('item,count,Ann,Ben\npiano,١,۹۰۰,४००\nshare,١٢٠٠,١٢٫٥,๑๓', ESTATE);
  await assertReads('item;count;Ann;Ben\npiano;1x;900:-;400 lei\nshare;1 200 db;12,5 lei;13', ESTATE);
  await assert.rejects(instanceOf('item,count,Ann,Ben\nrice,12 kg,1,2'), /cell B2.*not a number/);
});

test('counts under a header that is not known get a warning', async () => {
  for (const text of [
    'item,idadi,Ann,Ben\npiano,1,3,4\nvase,2,2,1',
    'item,Ann,Ben,Idadi\npiano,900,400,1\nvase,30,50,2',
    'item,Idadi,Ann,Ben\npiano,3,2.5,$4\nvase,2,2,1',
    'Bidhaa,Idadi,Ann,Ben\npiano,1,3,4\nvase,2,2,1',
    'heir,piano,vase\nIdadi,1,2\nAnn,900,30\nBen,400,50',
  ]) {
    assert.match(await warningsOf(text), /If "idadi" gives the copies, rename it "count"/i, text);
    assert.equal(await warningsOf(text, ['Idadi', 'Ann', 'Ben']), '');
  }
});

test('a plain table without counts gets none', async () => {
  for (const header of ['item,Ann,Ben,Cy', 'item,ann,ben,cy', ',Ann,Ben,Cy', 'Tétel,Anna,Béla,Csaba'])
    assert.equal(await warningsOf(`${header}\npiano,900,400,0\nvase,1,30,50\nlamp,5,8,6.5`), '', header);
});
