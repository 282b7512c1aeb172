import { DropdownMenu } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';

/** An item may have sent focus somewhere, and then the menu's button must not take it back. */
function leavePlacedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

export function Menu({ trigger, children }: { trigger: ReactNode; children: ReactNode }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={6}
          onCloseAutoFocus={leavePlacedFocus}
          className="floating max-h-(--radix-dropdown-menu-content-available-height) min-w-40 overflow-y-auto p-1"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItem(props: ComponentProps<typeof DropdownMenu.Item>) {
  return (
    <DropdownMenu.Item
      className="cursor-pointer rounded-lg px-2.5 py-1.5 outline-none data-disabled:cursor-default data-disabled:opacity-40 data-highlighted:bg-accent-soft"
      {...props}
    />
  );
}
