import { Component, type ReactNode, Suspense, useContext, useEffect, useRef } from "react";
import { ReachableContext } from "../api/use-load.ts";
import { Loading, Message, Problem } from "../ui/states.tsx";

/** Holds a view whose script may still have to be fetched. React can catch a failure only in a class. */
export class OnDemand extends Component<{ readonly children: ReactNode }, { readonly hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? <Missing /> : <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
  }
}

/** A browser does not try a failed import again, and an updated server has other files. So the page has to reload. */
function Missing(): ReactNode {
  const isReachable = useContext(ReachableContext);
  const wasAway = useRef(false);

  useEffect(() => {
    if (isReachable && wasAway.current) location.reload();
    wasAway.current = !isReachable;
  }, [isReachable]);

  if (!isReachable) return <Message icon="alert" title="This will appear when the connection is back" />;
  return <Problem text="The server may have been updated." retry={() => location.reload()} />;
}
