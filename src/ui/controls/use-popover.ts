import { useId, type ToggleEvent } from 'react';
import styles from './overlays.module.css';

const MARGIN = 8;

interface Popover {
  /** Props for the button that opens it. */
  readonly trigger: { readonly id: string; readonly popoverTarget: string };
  /** Props for the floating element. */
  readonly panel: {
    readonly id: string;
    readonly popover: 'auto';
    readonly className: string | undefined;
    readonly onBeforeToggle: (event: ToggleEvent<HTMLElement>) => void;
  };
}

function place(panel: HTMLElement, anchor: DOMRect): void {
  const { width, height } = panel.getBoundingClientRect();
  const left = Math.min(anchor.left, document.documentElement.clientWidth - width - MARGIN);
  const top =
    anchor.bottom + height + MARGIN > innerHeight ? anchor.top - height - 4 : anchor.bottom + 4;
  panel.style.left = `${Math.max(MARGIN, left) + scrollX}px`;
  panel.style.top = `${Math.max(MARGIN, top) + scrollY}px`;
}

/** A native popover, kept beside its button and inside the window. */
export function usePopover(givenTriggerId?: string): Popover {
  const id = useId();
  const triggerId = givenTriggerId ?? `${id}-trigger`;
  const onBeforeToggle = ({ currentTarget: panel, newState }: ToggleEvent<HTMLElement>): void => {
    const anchor = document.getElementById(triggerId)?.getBoundingClientRect();
    if (newState === 'open' && anchor) requestAnimationFrame(() => place(panel, anchor));
  };
  return {
    trigger: { id: triggerId, popoverTarget: id },
    panel: { id, popover: 'auto', className: styles.popover, onBeforeToggle },
  };
}
