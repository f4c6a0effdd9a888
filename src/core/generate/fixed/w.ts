import { estimateWithEndings } from '../estimate';
import { COMPLETE_METHOD, type Method } from '../method';
import { buildWithEndings, type Endings } from './endings';

const endings: Endings = { inner: 'characterising', last: 'characterising' };

/** S · X^≤k+1 · W, for the state cover S, the inputs X, k extra states and a characterising set W. */
export const w: Method = {
  ...COMPLETE_METHOD,
  id: 'w',
  name: 'W',
  citation: 'Vasilevskii 1973; Chow 1978',
  endings: ['characterising'],
  estimate: (task) => estimateWithEndings(task, endings),
  build: (construction) => buildWithEndings(construction, endings),
};
