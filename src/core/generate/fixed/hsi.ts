import { estimateLikeHsi } from '../estimate';
import { COMPLETE_METHOD, type Method } from '../method';
import { HARMONISED_OPTION } from '../options';
import { buildWithEndings } from './endings';

/** S · X^≤k+1, each sequence followed by the harmonised identifier of the state that it reaches. */
export const hsi: Method = {
  ...COMPLETE_METHOD,
  id: 'hsi',
  name: 'HSI',
  citation: 'Petrenko 1991',
  options: [HARMONISED_OPTION],
  endings: ['harmonised'],
  estimate: estimateLikeHsi,
  build: (construction) =>
    buildWithEndings(construction, { inner: 'harmonised', last: 'harmonised' }),
};
