import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/errors.ts';

/** Keeps a panel that fails, or cannot be fetched, from taking the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <p className="espalier-error" role="alert">
        This panel could not be shown: {this.state.failure}. Reload the page to try again; your work is kept.
      </p>
    );
  }
}
