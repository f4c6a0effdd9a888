import type { ReactNode } from 'react';
import { AUTO } from '../../core/generate/catalogue';
import { Definition } from '../shared/prose/Definition';
import { changeSettings } from '../stores/document';
import { GENERATED } from '../stores/suites';
import { useView } from '../stores/view';

export function CountingProof({ suite }: { suite: string }): ReactNode {
  const show = (): void => {
    if (suite !== GENERATED) changeSettings({ method: AUTO, options: {} });
    useView.setState({ workTab: 'generate' });
  };
  return (
    <p className="list-intro muted">
      The proof is that of <Definition term="state counting">state counting</Definition>: each of
      its tests is here, or begins one that is.{' '}
      <button className="link" onClick={show}>
        Step through it
      </button>
    </p>
  );
}
