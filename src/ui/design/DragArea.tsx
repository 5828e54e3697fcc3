import {
  DndContext,
  DragOverlay,
  MouseSensor,
  useDndContext,
  useSensor,
  useSensors,
  type Active,
  type CollisionDetection,
  type DragEndEvent,
  type Modifier,
  type Over,
} from '@dnd-kit/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { getDesign } from '../../state/design';
import { applyZoneEdit, pickGrade } from '../../state/editor';
import { leaveField } from '../controls/leave-field';
import { FingerSensor, type FingerOptions } from './finger-sensor';
import { pointOf, targetIdAt, type Point } from './pointer';
import { editFor, targetOfId, type Carried, type Target } from './placing';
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

const underPointer: CollisionDetection = ({ pointerCoordinates }) => {
  const id = pointerCoordinates && targetIdAt(pointerCoordinates);
  return id ? [{ id }] : [];
};

/** Above the pointer, clear of a finger, and inside the window. */
const besidePointer: Modifier = ({ activatorEvent, overlayNodeRect, transform }) => {
  const start = activatorEvent && pointOf(activatorEvent);
  if (!start || !overlayNodeRect) return transform;
  const left = Math.max(4, Math.min(start.x + transform.x + 14, innerWidth - 290));
  const top = start.y + transform.y - (activatorEvent instanceof MouseEvent ? 40 : 72);
  return { ...transform, x: left - overlayNodeRect.left, y: top - overlayNodeRect.top };
};

const MOUSE = { activationConstraint: { distance: 4 } };
const TOUCH_DOWN_LIST: FingerOptions = { leavesPalette: ({ x, y }) => x > 0.6 * Math.abs(y) };
// From the far end of the palette, the way to the top zone falls by about one in three.
const TOUCH_ACROSS_LIST: FingerOptions = { leavesPalette: ({ x, y }) => y > 0.25 * Math.abs(x) };

function startDrag(): void {
  leaveField();
  pickGrade(undefined);
}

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

/** The library's own target is a render behind the pointer, which would misplace a quick drop. */
function useDrop(): (event: DragEndEvent) => void {
  const released = useRef<Point>(undefined);
  useEffect(() => {
    const note = (event: Event): void => void (released.current = pointOf(event));
    const listening = new AbortController();
    for (const type of ['mouseup', 'touchend']) {
      addEventListener(type, note, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return ({ active }) => {
    const id = released.current && targetIdAt(released.current);
    const edit = id && editFor(getDesign(), carriedBy(active), targetOfId(id));
    if (edit) applyZoneEdit(edit);
  };
}

function Dragged(): ReactNode {
  const { carried, target } = useDrag();
  return carried && <PreviewChip carried={carried} target={target} />;
}

/** Dragging by mouse and touch. The keyboard places a picked grade: see ZoneTargets. */
export function DragArea({ children }: { readonly children: ReactNode }): ReactNode {
  const touch = useMedia(PALETTE_ACROSS) ? TOUCH_ACROSS_LIST : TOUCH_DOWN_LIST;
  const sensors = useSensors(useSensor(MouseSensor, MOUSE), useSensor(FingerSensor, touch));
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={underPointer}
      accessibility={ACCESSIBILITY}
      autoScroll={AUTO_SCROLL}
      onDragStart={startDrag}
      onDragEnd={useDrop()}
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
