import { Component, type ReactNode } from "react";
import { Button, Page } from "../ui/index.ts";

interface Props {
  /** Going to another page tries again. */
  path: string;
  children: ReactNode;
}

/** Catches a page that cannot be drawn, as when an upgrade has replaced its script. */
export class Boundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidUpdate(previous: Props) {
    if (previous.path !== this.props.path) this.setState({ failed: false });
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <Page narrow title="This page did not load" lead="Kith may have been updated since you came.">
        <div>
          <Button onClick={() => location.reload()}>Reload</Button>
        </div>
      </Page>
    );
  }
}
