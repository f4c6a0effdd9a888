import type { ReactNode } from 'react';
import type { Role } from '../../core/suite/script';
import type { NamedLeg, StripExhibit } from '../../explain/step';
import { figure } from '../../explain/text';
import { Sequence, StateName } from '../shared/prose/Prose';
import './strip.css';

const ROLE_NAMES: Record<Role, string> = {
  reset: 'reset',
  transfer: 'transfer',
  tested: 'under test',
  identifier: 'identifier',
  overlap: 'rest of a segment',
};

export function StripView({ strip: { rows, omitted } }: { strip: StripExhibit }): ReactNode {
  return (
    <div className="strip-rows">
      {rows.map(({ from, legs }, row) => (
        <div key={row} className="strip">
          {legs[0]?.role !== 'reset' && <StateName name={from} />}
          <Legs legs={legs} />
        </div>
      ))}
      {omitted > 0 && <span className="muted small">and {figure(omitted)} more</span>}
    </div>
  );
}

/** Each leg with its job written under it, and then the state in which it ends. */
export function Legs({ legs }: { legs: readonly NamedLeg[] }): ReactNode {
  return legs.map(({ role, inputs, to }, index) => (
    <span key={index} className="leg-and-state">
      <span className={`leg ${role}`}>
        {role === 'reset' ? '↺' : <Sequence symbols={inputs} />}
        <small>{ROLE_NAMES[role]}</small>
      </span>
      <StateName name={to} />
    </span>
  ));
}
