import { ContextMenu, DropdownMenu } from 'radix-ui';
import { Fragment, useRef, type ReactElement, type ReactNode } from 'react';
import { useCommandState } from './CommandButton';
import { COMMANDS, isEnabled, type Command } from './commands';
import { focusGraph, useEditor } from './editor-store';

const GROUPS: readonly (readonly Command[])[] = [
  [COMMANDS.addState, COMMANDS.connect, COMMANDS.loop, COMMANDS.rename, COMMANDS.initial],
  [COMMANDS.retarget, COMMANDS.bendLeft, COMMANDS.bendRight],
  [COMMANDS.cut, COMMANDS.copy, COMMANDS.paste, COMMANDS.remove, COMMANDS.selectAll],
];
const VIEW_GROUP = [
  COMMANDS.boxSelect,
  COMMANDS.snap,
  COMMANDS.focus,
  COMMANDS.zoomIn,
  COMMANDS.zoomOut,
  COMMANDS.shortcuts,
];

type Kit = typeof DropdownMenu | typeof ContextMenu;

export function EditMenu(): ReactNode {
  return (
    <DropdownMenu.Root
      modal={false}
      onOpenChange={() => useEditor.setState({ pointedAt: undefined })}
    >
      <DropdownMenu.Trigger className="quiet with-caret">Edit</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <Items kit={DropdownMenu} groups={() => [...GROUPS, VIEW_GROUP]} />
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Opens on a right click, a long press or the menu key, with the commands that apply. */
export function GraphContextMenu({
  onOpen,
  children,
}: {
  onOpen: () => void;
  children: ReactElement;
}): ReactNode {
  return (
    <ContextMenu.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen()}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <Items
          kit={ContextMenu}
          groups={() =>
            GROUPS.map((group) => group.filter(isEnabled)).filter((group) => group.length > 0)
          }
        />
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

function Items({
  kit: Menu,
  groups,
}: {
  kit: Kit;
  groups: () => (readonly Command[])[];
}): ReactNode {
  // A command runs once the menu has gone, or the menu would take the focus from what it opens.
  const chosen = useRef<Command>(undefined);
  const runChosen = (event: Event): void => {
    if (!chosen.current) return;
    event.preventDefault();
    chosen.current.run();
    chosen.current = undefined;
    focusGraph();
  };
  return (
    <Menu.Content className="popup menu compact" collisionPadding={8} onCloseAutoFocus={runChosen}>
      {groups().map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <Menu.Separator />}
          {group.map((command) => (
            <Item
              key={command.label}
              kit={Menu}
              command={command}
              onSelect={() => (chosen.current = command)}
            />
          ))}
        </Fragment>
      ))}
    </Menu.Content>
  );
}

function Item({
  kit: Menu,
  command,
  onSelect,
}: {
  kit: Kit;
  command: Command;
  onSelect: () => void;
}): ReactNode {
  const { enabled, on } = useCommandState(command);
  const content = (
    <>
      <kbd aria-hidden>{command.keys[0]}</kbd>
      {command.label}
      {on && <span aria-hidden> ✓</span>}
    </>
  );
  const props = { disabled: !enabled, onSelect, textValue: command.label, children: content };
  return on === undefined ? (
    <Menu.Item {...props} />
  ) : (
    <Menu.CheckboxItem {...props} checked={on} />
  );
}
