import { renderGraphiQL } from "@graphql-yoga/render-graphiql";
import { TOUR } from "../../src/transport/pages/tour.ts";

/** Turns off GraphiQL's drag-to-reorder. It mismeasures the tabs, so a pressed one jumps away from the click. */
const STEADY_TABS = `
  <style>.graphiql-tab { transform: none !important }</style>
  <script>
    addEventListener("pointerdown", (event) => event.target.closest(".graphiql-tab") && event.stopPropagation(), true);
  </script>`;

/** GraphiQL as one page of 9 MB. It names no endpoint, so it uses the address that it was loaded from. */
export function renderGraphiql(): string {
  return renderGraphiQL({
    title: "heos-graphql",
    defaultTabs: TOUR.map((query) => ({ query })),
    // Unlike a WebSocket, server-sent events carry the token from the Headers tab.
    subscriptionsProtocol: "SSE",
  }).replace("</head>", `${STEADY_TABS}</head>`);
}
