import { estimateWithEndings } from '../estimate';
import { COMPLETE_METHOD, type Method } from '../method';
import { statesWithoutUio } from '../scripted/uio-sets';
import { buildWithEndings, type Endings } from './endings';

const endings: Endings = { inner: 'all-uios', last: 'own-uio' };

/**
 * Every UIO in every state, and then each transition followed by the UIO of its target. That is
 * the Wp method with the UIOs as W, so it serves extra states too.
 */
export const uiov: Method = {
  ...COMPLETE_METHOD,
  id: 'uiov',
  name: 'UIOv',
  citation: 'Chan, Vuong and Ito 1989; Anido and Cavalli 1995',
  options: [],
  takesChoices: true,
  endings: ['own-uio'],
  estimate: (task) => estimateWithEndings(task, endings),
  build: (construction) => ({
    ...buildWithEndings(construction, endings),
    identifiers: construction.blocks.identifying().map(({ words }) => words),
    withoutUio: statesWithoutUio(construction.blocks.identifying()),
  }),
};
