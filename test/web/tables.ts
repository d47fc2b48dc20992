export const FOUND = /^Found an envy-free/;
export const SWAP = 'item,count,Ann,Ben\npiano,1,900,100\ncar,1,200,700\n';
export const SWAPPED = { Ann: ['1 × piano'], Ben: ['1 × car'] };
export const SWAP_GRID = [
  ['Ann', 'Ben'],
  ['piano', '1', '900', '100'],
  ['car', '1', '200', '700'],
];
export const HOUSE = 'item,count,Ann,Ben\nhouse,1,1000,1000\nchair,2,10,20\n';
