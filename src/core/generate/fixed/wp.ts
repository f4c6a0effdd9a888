import { LIMITS } from '../../limits';
import { estimateWithEndings } from '../estimate';
import { COMPLETE_METHOD, type Method } from '../method';
import { buildWithEndings, type Endings } from './endings';

const endings: Endings = { inner: 'characterising', last: 'within-characterising' };

/** S · X^≤k · W, and S · X^k+1 with only the part of W that identifies the state reached. */
export const wp: Method = {
  ...COMPLETE_METHOD,
  id: 'wp',
  name: 'Wp',
  citation: 'Fujiwara, Bochmann, Khendek, Amalou and Ghedamsi 1991',
  stateLimit: LIMITS.pairwiseStates,
  endings: ['characterising', 'within-characterising'],
  estimate: (task) => estimateWithEndings(task, endings),
  build: (construction) => buildWithEndings(construction, endings),
};
