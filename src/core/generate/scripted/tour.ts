import { sum } from '../../collections';
import { COMPLETE_METHOD, type Method } from '../method';
import { LOOPS_OPTION, RESETS_OPTION } from '../options';
import { guaranteeOfTaking, transitionsInScope } from './scripting';
import { resetsOf, writeTour } from './touring';

/** A shortest walk that takes every transition: the Chinese postman's. */
export const tour: Method = {
  id: 'tour',
  name: 'Transition tour',
  citation: 'Naito and Tsunoyama 1981',
  options: [RESETS_OPTION, LOOPS_OPTION],
  preconditions: COMPLETE_METHOD.preconditions,
  endings: [],
  guarantee: guaranteeOfTaking,
  estimate({ mealy, blocks }) {
    // At worst, each arrival that a state is short of takes a reset and its access sequence.
    const deficit = new Int32Array(mealy.stateCount).fill(mealy.inputCount);
    for (const target of mealy.next) deficit[target]--;
    const transfers = sum(
      deficit.entries(),
      ([state, lacking]) => Math.max(0, lacking) * (1 + blocks.cover.depth[state]),
    );
    const length = mealy.next.length + transfers;
    return { nodes: length, length };
  },
  build(construction) {
    const transfers = transitionsInScope(construction);
    const segments = transfers.map(({ state, input }) => ({
      from: state,
      tested: [input],
      identifiers: [[]],
    }));
    const resets = resetsOf(construction.options);
    return { tour: writeTour(construction, { segments, transfers, resets }) };
  },
};
