import { create } from 'zustand';
import { messageOf } from '../core/input-error';

export interface Notice {
  /** A notice replaces an earlier one of the same id. Absent: its text. */
  readonly id?: string;
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** Stays, as a banner, until `dismiss` is called. Warnings and errors otherwise wait for the user. */
  readonly lasting?: boolean;
}

interface Notices {
  readonly shown: readonly (Notice & { readonly id: string })[];
  readonly announcement: string;
}

const MAX_PASSING = 3;

export const useNotices = create<Notices>(() => ({ shown: [], announcement: '' }));

export function notify(notice: Notice): void {
  const id = notice.id ?? notice.text;
  useNotices.setState(({ shown }) => {
    const all = [...shown.filter((other) => other.id !== id), { ...notice, id }];
    const passing = all.filter((other) => !other.lasting).slice(-MAX_PASSING);
    return { shown: [...all.filter((other) => other.lasting), ...passing] };
  });
}

export function dismiss(id: string): void {
  if (!useNotices.getState().shown.some((notice) => notice.id === id)) return;
  useNotices.setState(({ shown }) => ({ shown: shown.filter((notice) => notice.id !== id) }));
}

/** Tells screen readers, and shows nothing. */
export function announce(announcement: string): void {
  // A live region stays silent unless its text changes.
  const repeated = useNotices.getState().announcement === announcement;
  useNotices.setState({ announcement: repeated ? `${announcement}\u00a0` : announcement });
}

/** Runs the work. If it fails, a notice gives `failure` and the reason. */
export function attempt(failure: string, work: () => Promise<unknown>): void {
  work().catch((error) => notify({ tone: 'error', text: `${failure} ${messageOf(error)}` }));
}
