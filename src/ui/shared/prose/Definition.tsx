import { Tooltip } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { GLOSSARY, type Term } from '../../../explain/glossary';

/** Shows on hover and on focus, and on a tap too, since a finger cannot hover. */
export function Hint({ hint, children }: { hint: ReactNode; children: ReactElement }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Tooltip.Root open={open} onOpenChange={setOpen}>
      <Tooltip.Trigger
        asChild
        onClick={(event) => {
          event.preventDefault();
          setOpen(true);
        }}
      >
        {children}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="popup hint" sideOffset={6} collisionPadding={8}>
          {hint}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

export function Definition({ term, children }: { term: Term; children: ReactNode }): ReactNode {
  return (
    <Hint hint={GLOSSARY[term]}>
      <span className="term" tabIndex={0}>
        {children}
      </span>
    </Hint>
  );
}
