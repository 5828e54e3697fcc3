import type { SensorInstance, SensorProps } from '@dnd-kit/core';
import type { TouchEvent as ReactTouchEvent } from 'react';
import { pointOf, type Point } from './pointer';

export interface FingerOptions {
  /** Whether a swipe that sets off this way leaves the palette, and does not run along it. */
  readonly leavesPalette: (by: Point) => boolean;
}

/** A finger that moves less than this is tapping. */
const SLOP = 7;
const HOLD_MS = 300;

/**
 * Tells a tap, a scroll and a drag apart by how the finger first moves. The library's own sensor
 * gives every swipe flatter than 45° to the palette's scrolling, and that is the way to most zones.
 */
export class FingerSensor implements SensorInstance {
  static activators = [
    {
      eventName: 'onTouchStart' as const,
      handler: ({ touches }: ReactTouchEvent): boolean => touches.length === 1,
    },
  ];

  /** Safari lets a later listener stop a scroll only if there was one before the touch. */
  static setup(): () => void {
    const listening = new AbortController();
    addEventListener('touchmove', () => undefined, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }

  readonly autoScrollEnabled = true;
  private readonly listening = new AbortController();
  private dragging = false;

  constructor(private readonly props: SensorProps<FingerOptions>) {
    const { target } = props.event;
    const options = { passive: false, signal: this.listening.signal };
    target?.addEventListener('touchmove', (event) => this.move(event), options);
    target?.addEventListener('touchend', () => this.stop(this.dragging), options);
    target?.addEventListener('touchcancel', () => this.stop(false), options);
    addEventListener('contextmenu', (event) => event.preventDefault(), options);
  }

  private startsDrag(by: Point, timeStamp: number): boolean {
    const { event, options } = this.props;
    const within = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (within('[data-grip]') || timeStamp - event.timeStamp >= HOLD_MS) return true;
    // Over the drawing, a swipe scrolls the page.
    return !within('[data-target]') && options.leavesPalette(by);
  }

  private move(event: Event): void {
    const [start, at] = [pointOf(this.props.event), pointOf(event)];
    if (!start || !at) return;
    if (!this.dragging) {
      const by = { x: at.x - start.x, y: at.y - start.y };
      if (Math.hypot(by.x, by.y) < SLOP) return;
      if (!this.startsDrag(by, event.timeStamp)) return this.stop(false);
      this.dragging = true;
      this.props.onStart(start);
    }
    if (event.cancelable) event.preventDefault();
    this.props.onMove(at);
  }

  private stop(dropped: boolean): void {
    this.listening.abort();
    if (dropped) this.props.onEnd();
    else this.props.onCancel();
  }
}
