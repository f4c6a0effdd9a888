import { expect, it } from 'vitest';
import { machineOf } from '../../testing/machines';
import { graphOf } from '../../testing/nfsm';
import { allMachines, isReduction } from '../../testing/oracle-nfsm';
import { compile } from './compile';
import { propertiesOf } from './properties';
import { completeWithChaos } from './remedies';

it('completes with "anything", and allows exactly the implementations that it did before', () => {
  const drawn = machineOf('p a 0 p', 'p a 1 q', 'p b 0 q', 'q b 1 p');
  const [partial, completed] = [drawn, completeWithChaos(drawn)].map(compile);
  const verdicts = (machine) =>
    Array.from(allMachines(2, 2, 2), (one) => isReduction(one, graphOf(machine, partial)));
  expect(propertiesOf(completed).complete.holds).toBe(true);
  expect(verdicts(completed)).toEqual(verdicts(partial));
  expect(new Set(verdicts(partial)).size).toBe(2);
});
