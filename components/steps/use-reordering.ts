import type { DragEvent, KeyboardEvent } from 'react';
import { create } from 'zustand';
import { canMove, moveStep, removeStep } from './actions';

const useDrag = create<{ from?: number; to?: number }>(() => ({}));

const endDrag = () => useDrag.setState({}, true);

/** Lets a card be dragged by its `handle` onto another `card`, or moved and removed by keys on its `title`. */
export function useReordering(index: number) {
  const { from, to } = useDrag();

  function onDragStart({ dataTransfer, currentTarget, clientX, clientY }: DragEvent) {
    const card = currentTarget.closest('li') ?? currentTarget;
    const { left, top } = card.getBoundingClientRect();
    dataTransfer.setData('application/x-weft-step', String(index));
    dataTransfer.setDragImage(card, clientX - left, clientY - top);
    dataTransfer.effectAllowed = 'move';
    useDrag.setState({ from: index });
  }

  function onDragOver(event: DragEvent) {
    if (from === undefined || !canMove(from, index)) return;
    event.preventDefault();
    if (to !== index) useDrag.setState({ to: index });
  }

  function onDrop() {
    if (from !== undefined) moveStep(from, index);
    endDrag();
  }

  function onKeyDown(event: KeyboardEvent) {
    const move = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.altKey && move) moveStep(index, index + move);
    else if (event.key === 'Delete' || event.key === 'Backspace') removeStep(index);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const side = from !== undefined && from < index ? 'after' : 'before';
  return {
    card: {
      onDragEnter: onDragOver,
      onDragOver,
      onDrop,
      'data-drop': to === index && from !== index ? side : undefined,
    },
    handle: { draggable: true, onDragStart, onDragEnd: endDrag },
    title: { onKeyDown, 'aria-keyshortcuts': 'Alt+ArrowUp Alt+ArrowDown Delete' },
  };
}
