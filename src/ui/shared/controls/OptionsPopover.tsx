import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';

interface OptionsPopoverProps {
  /** Whether any option differs from its default. */
  readonly isChanged: boolean;
  readonly children: ReactNode;
}

/** "More options": where the variants go that a newcomer does not need. */
export function OptionsPopover({ isChanged, children }: OptionsPopoverProps): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className="quiet with-caret">
        More options{isChanged && ' (changed)'}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popup more-options stack"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={focusItself}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** Focus on the first item would open its definition, if it has one, over the options. */
function focusItself(event: Event): void {
  event.preventDefault();
  (event.target as HTMLElement).focus();
}
