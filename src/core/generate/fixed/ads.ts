import { estimateWithEndings } from '../estimate';
import { COMPLETE_METHOD, type Method } from '../method';
import { buildWithEndings, type Endings } from './endings';

const endings: Endings = { inner: 'adaptive', last: 'adaptive' };

/** The HSI method, with the identifiers that the splitting tree gives. */
export const ads: Method = {
  ...COMPLETE_METHOD,
  id: 'ads',
  name: 'ADS',
  citation: 'Lee and Yannakakis 1994',
  options: [],
  endings: ['adaptive'],
  estimate: (task) => estimateWithEndings(task, endings),
  build: (construction) => buildWithEndings(construction, endings),
};
