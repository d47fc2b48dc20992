import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { assertReads, assertRefused, CLEAN, ESTATE, example, instanceOf } from './support.js';

const MONEY = { cash: '84001/2', unit: '1/100', canPay: ['5000', null], salePrices: ['350', null] };
const PLAIN = 'item,Ann,Ben\nhouse,300000,280000\ncar,8000,9000\n';

const moneyOf = async (source, options = {}) => (await instanceOf(source, options)).money;

test('flags, JSON and every layout give the same money', async () => {
  const expected = { ...ESTATE, money: MONEY };
  await assertReads(CLEAN, expected, undefined, { cash: '42000.50', canPay: 'Ann=5000,*=any', salePrice: 'piano=350' });
  for (const text of [
    JSON.stringify(expected),
    'item,count,Sale price,Ann,Ben\npiano,1,350,900,400\nshare,1200,,12.5,13\nCash,,,,42000.50\nCan pay up to,,,5000,any',
    'heir,piano,share,Can pay up to\ncount,1,1200,\nSale price,350,,\nAnn,900,12.5,5000\nBen,400,13,any\nCash,42000.50,,',
    `agent,item,value,count,sale price,can pay\nAnn,piano,900,1,350,5000\nAnn,share,12.5,1200,,\nBen,piano,400,,,any
     Ben,share,13,,,\n,Cash,42000.50,,,`,
  ])
    await assertReads(text, expected);
});

test('a flag replaces only what it names, and --unit bears on the amounts of the file', async () => {
  const document = JSON.stringify({ ...ESTATE, money: MONEY });
  assert.deepEqual(await moneyOf(document, { canPay: 'Ben=7' }), { ...MONEY, canPay: ['5000', '7'] });
  assert.equal((await moneyOf(`${PLAIN}Cash,0.125,`, { unit: '0.001' })).cash, '1/8');
  await assertRefused(`${PLAIN}Cash,0.125,`, /row 4.*multiple/);
});

test('accounts add up, and debts are taken off whatever their sign', async () => {
  assert.equal((await moneyOf(`${PLAIN}Savings,500,\nBank account,,70\nFuneral,30,\nCredit card,-4,`)).cash, '536');
});

test('money is found under other words', async () => {
  for (const label of ['Compte joint', 'Spaarrekening', 'Tagesgeld', 'Life insurance', 'Libretto di risparmio'])
    assert.equal((await moneyOf(`${PLAIN}${label},1200,`))?.cash, '1200', label);
  for (const label of ['Max cash', 'Credit line', 'Soulte maximale', 'Kan bijleggen', 'Может доплатить', 'Budget'])
    assert.deepEqual((await moneyOf(`${PLAIN}${label},50000,0`))?.canPay, ['50000', '0'], label);
  for (const label of ['Net if sold', 'Fetches', 'Verkaufswert'])
    assert.deepEqual(
      (await moneyOf(`item,${label},Ann,Ben\nhouse,25,30,28\nalbum,,2,3`))?.salePrices,
      ['25', null],
      label,
    );
});

test('a row that may be money or shares is never a thing in silence', async () => {
  for (const [row, role] of [
    ['Cash available,50000,20000', 'can-pay'],
    ['Mortgage approval,150000,20000', 'can-pay'],
    ['Höchstens,600,550', 'can-pay'],
    ['Gets,75,25', 'entitlement'],
  ])
    assert.match((await readInput(PLAIN + row)).warnings.join('\n'), new RegExp(`=${role}"`), row);
});

test('rent gives everybody one room, and asks for leximin', async () => {
  const rooms = 'room,Maya,Noah\nfront,700,600\nback,500,600\n';
  for (const [text, options] of [
    [rooms, { rent: '1200' }],
    [`${rooms}Rent,1200,`],
    [`${rooms}Warmmiete gesamt,1200,`],
  ]) {
    const { instance, defaults } = await readInput(text, options);
    assert.deepEqual(
      [instance.capacities, instance.money, defaults],
      [['1', '1'], { cash: '-1200', unit: '1/100', canPay: [null, null] }, { objective: 'leximin' }],
    );
  }
  const spare = await readInput(`${rooms}attic,100,200`, { rent: '1200' });
  assert.deepEqual([spare.defaults.efficient, spare.instance.limits[0].atLeast], [['pareto'], '1']);
  await assertRefused('room,Maya,Noah\nfront,700,600', /1 room for 2 people/, { rent: '1200' });
});

test('a bad amount names its flag or its cell', async () => {
  await assertRefused(CLEAN, /^--cash: .*multiple/, { cash: '10.5', unit: '1' });
  await assertRefused(CLEAN, /^--can-pay: .*negative/, { canPay: 'Ann=-5' });
  await assertRefused(CLEAN, /^--sale-price: .*"piano"/, { salePrice: 'pianno=5' });
  await assertRefused(CLEAN, /^--rent: .*negative/, { rent: '-5' });
  await assertRefused(CLEAN, /^--cash: .*--decimal/, { cash: '42.000' });
  await assertRefused(`${example('house.csv')}`.replace('200000', '-1'), /row 7, column 3.*negative/);
});
