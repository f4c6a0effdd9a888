import { estimateWithEndings } from '../estimate';
import { lackOfDistinguishing } from '../lacks';
import { COMPLETE_METHOD, type Method } from '../method';
import { buildWithEndings, type Endings } from './endings';

const endings: Endings = { inner: 'distinguishing', last: 'distinguishing' };

/** The W method, with a shortest preset distinguishing sequence as the only member of W. */
export const ds: Method = {
  ...COMPLETE_METHOD,
  id: 'ds',
  name: 'DS',
  citation: 'Kohavi 1978; Sidhu, Motteler and Vallurupalli 1993',
  options: [],
  takesChoices: true,
  endings: ['distinguishing'],
  lack: lackOfDistinguishing,
  estimate: (task) => estimateWithEndings(task, endings),
  build: (construction) => buildWithEndings(construction, endings),
};
