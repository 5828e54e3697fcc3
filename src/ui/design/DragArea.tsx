import {
  DndContext,
  DragOverlay,
  MouseSensor,
  pointerWithin,
  TouchSensor,
  useDndContext,
  useSensor,
  useSensors,
  type Active,
  type CollisionDetection,
  type DragEndEvent,
  type Modifier,
  type Over,
  type TouchSensorOptions,
} from '@dnd-kit/core';
import type { ReactNode } from 'react';
import { getDesign } from '../../state/design';
import { applyZoneEdit, pickGrade } from '../../state/editor';
import { editFor, type Carried, type Target } from './placing';
import { PreviewChip } from './PreviewChip';
import { PALETTE_ACROSS, useMedia } from './use-media';

const carriedBy = (active: Active): Carried => active.data.current as Carried;
const targetOf = (over: Over): Target => over.data.current as Target;

/** What is being dragged, and what it is over. */
export function useDrag(): { readonly carried?: Carried; readonly target?: Target } {
  const { active, over } = useDndContext();
  return {
    carried: active ? carriedBy(active) : undefined,
    target: over ? targetOf(over) : undefined,
  };
}

/** Of the targets under the pointer, the thinnest: it is the hardest to hit. */
const thinnestUnderPointer: CollisionDetection = (args) => {
  const heightOf = (id: string | number): number => args.droppableRects.get(id)?.height ?? 0;
  return pointerWithin(args).sort((a, b) => heightOf(a.id) - heightOf(b.id));
};

/** Above the pointer, clear of a finger, and inside the window. */
const besidePointer: Modifier = ({
  activatorEvent,
  activeNodeRect,
  overlayNodeRect,
  transform,
}) => {
  const start =
    activatorEvent &&
    ('touches' in activatorEvent
      ? (activatorEvent as TouchEvent).touches[0]
      : (activatorEvent as MouseEvent));
  if (!start || !activeNodeRect || !overlayNodeRect) return transform;
  const left = Math.max(4, Math.min(start.clientX + transform.x + 14, innerWidth - 290));
  const top = start.clientY + transform.y - ('identifier' in start ? 72 : 40);
  return { ...transform, x: left - overlayNodeRect.left, y: top - overlayNodeRect.top };
};

const MOUSE = { activationConstraint: { distance: 4 } };
const fromGrip: TouchSensorOptions['bypassActivationConstraint'] = ({ event }) =>
  event.target instanceof Element && event.target.closest('[data-grip]') !== null;
// A swipe along the palette scrolls it. A swipe out of it, a short hold or the grip drags.
const TOUCH_DOWN_LIST = {
  activationConstraint: { delay: 180, distance: { x: 10 }, tolerance: { y: 14 } },
  bypassActivationConstraint: fromGrip,
};
const TOUCH_ACROSS_LIST = {
  activationConstraint: { delay: 180, distance: { y: 10 }, tolerance: { x: 24 } },
  bypassActivationConstraint: fromGrip,
};

// The edits announce themselves, in the layup's own terms.
const silent = (): undefined => undefined;
const ACCESSIBILITY = {
  announcements: {
    onDragStart: silent,
    onDragOver: silent,
    onDragEnd: silent,
    onDragCancel: silent,
  },
  screenReaderInstructions: { draggable: '' },
  restoreFocus: false,
};
// The page scrolls under a drag near its edge; the palette stays put.
const AUTO_SCROLL = {
  threshold: { x: 0, y: 0.08 },
  canScroll: (element: Element): boolean => element === document.scrollingElement,
};

function drop({ active, over }: DragEndEvent): void {
  const edit = over && editFor(getDesign(), carriedBy(active), targetOf(over));
  if (edit) applyZoneEdit(edit);
}

function Dragged(): ReactNode {
  const { carried, target } = useDrag();
  return carried && <PreviewChip carried={carried} target={target} />;
}

/** Dragging by mouse and touch. The keyboard places a picked grade: see ZoneTargets. */
export function DragArea({ children }: { readonly children: ReactNode }): ReactNode {
  const touch = useMedia(PALETTE_ACROSS) ? TOUCH_ACROSS_LIST : TOUCH_DOWN_LIST;
  const sensors = useSensors(useSensor(MouseSensor, MOUSE), useSensor(TouchSensor, touch));
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={thinnestUnderPointer}
      accessibility={ACCESSIBILITY}
      autoScroll={AUTO_SCROLL}
      onDragStart={() => pickGrade(undefined)}
      onDragEnd={drop}
    >
      {children}
      <DragOverlay
        dropAnimation={null}
        modifiers={[besidePointer]}
        style={{ pointerEvents: 'none' }}
      >
        <Dragged />
      </DragOverlay>
    </DndContext>
  );
}
