import { Component, type ReactNode } from 'react';
import { messageOf } from '../workers/runner.ts';

interface FaultProps {
  readonly what: string;
  readonly children: ReactNode;
  readonly wrap?: (message: ReactNode) => ReactNode;
  readonly onFault?: (error: unknown) => void;
}

/** Keeps a fault in one area from taking the page, and the document, with it. */
export class Fault extends Component<FaultProps, { cause: string | null }> {
  override state: { cause: string | null } = { cause: null };

  static getDerivedStateFromError(error: unknown) {
    return { cause: messageOf(error) };
  }

  override componentDidCatch(error: unknown) {
    this.props.onFault?.(error);
  }

  override render() {
    const { what, children, wrap = (message) => message } = this.props;
    if (this.state.cause === null) return children;
    return wrap(
      <div className="empty" role="alert">
        <p>
          {what} ran into a fault: {this.state.cause}. Your document is unharmed.
        </p>
        <button type="button" className="button" onClick={() => this.setState({ cause: null })}>
          Try again
        </button>
      </div>,
    );
  }
}
