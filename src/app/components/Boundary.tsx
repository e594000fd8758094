import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/errors.ts';
import { NotShown } from '../../react/on-demand.tsx';

/** Keeps a panel that fails, or cannot be fetched, from taking the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    return this.state.failure === undefined ? this.props.children : <NotShown cause={this.state.failure} />;
  }
}
