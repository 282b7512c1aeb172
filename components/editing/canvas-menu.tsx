import { DropdownMenu } from 'radix-ui';
import type { RefObject } from 'react';
import { useStore } from '@/components/state/store';
import { MenuItem } from '@/components/ui/menu';
import { useEditDialog } from './dialog-store';
import { graphOffers, type Offer, useSelectionOffers } from './offers';
import type { Spot } from './pins';

export interface MenuPlace {
  /** In pixels from the canvas's corner. */
  at: Spot;
  /** The same place in the layout. */
  spot?: Spot;
  isOnNode: boolean;
}

interface CanvasMenuProps {
  place: MenuPlace;
  /** Where the focus goes back to. */
  home: RefObject<HTMLElement | null>;
  onClose(): void;
}

export function CanvasMenu({ place: { at, spot, isOnNode }, home, onClose }: CanvasMenuProps) {
  const forSelection = useSelectionOffers(useStore((state) => state.selection));
  const offers: Offer[] = isOnNode ? forSelection : graphOffers(spot);
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      <DropdownMenu.Trigger
        aria-label="Edit the graph"
        tabIndex={-1}
        className="absolute size-0"
        style={{ left: at.x, top: at.y }}
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="floating min-w-40 p-1"
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            const isAdrift = document.activeElement === document.body && !useEditDialog.getState();
            if (isAdrift) home.current?.focus();
          }}
        >
          {offers.map(({ label, help, act }) => (
            <MenuItem
              key={label}
              title={help}
              onSelect={() => {
                // A dialog gives the focus back to whatever had it.
                home.current?.focus();
                act();
              }}
            >
              {label}
            </MenuItem>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
