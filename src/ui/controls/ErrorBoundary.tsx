import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/input-error';
import { Callout } from './Callout';

interface Props {
  /** "The Optimize view". */
  readonly part: string;
  readonly children: ReactNode;
}

/** Keeps a fault in one part from taking down the others and the design. */
export class ErrorBoundary extends Component<Props, { readonly problem?: string }> {
  override state: { readonly problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    const { problem } = this.state;
    if (problem === undefined) return this.props.children;
    // A browser remembers a script that failed to load until the page is loaded again.
    const retry = /import|module|preload/i.test(problem)
      ? { label: 'Reload', run: () => location.reload() }
      : { label: 'Try again', run: () => this.setState({ problem: undefined }) };
    return (
      <div style={{ padding: 'var(--gap)' }}>
        <Callout tone="error" link={retry}>
          {`${this.props.part} could not be shown: ${problem.replace(/\.$/, '')}. Your design is unchanged.`}
        </Callout>
      </div>
    );
  }
}
