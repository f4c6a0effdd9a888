import { Dialog as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { openDialog } from '../../stores/view';

interface DialogProps {
  readonly title: string;
  readonly description: string;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Dialog({ title, description, className = '', children }: DialogProps): ReactNode {
  return (
    <Radix.Root open onOpenChange={() => openDialog(undefined)}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content
          className={`popup dialog stack ${className}`}
          // Escape in a field cancels that edit alone.
          onEscapeKeyDown={(event) =>
            document.activeElement?.closest('.inline-input') && event.preventDefault()
          }
        >
          <Radix.Title>{title}</Radix.Title>
          <Radix.Description className="muted">{description}</Radix.Description>
          {children}
          <Radix.Close className="quiet dialog-close">Close</Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
