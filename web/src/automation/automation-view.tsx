import type { ReactNode } from "react";
import { useAllowed } from "../api/scope.tsx";
import { hrefOf } from "../shell/route.ts";
import { Heading } from "../ui/heading.tsx";
import { Message } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { Announce } from "./announce.tsx";
import { Scenes } from "./scenes/scenes.tsx";
import { Schedules } from "./schedules/schedules.tsx";
import { Triggers } from "./triggers/triggers.tsx";

export function AutomationView({ page }: { readonly page: string }): ReactNode {
  const [canControl, isAdmin] = [useAllowed("CONTROL"), useAllowed("ADMIN")];
  const pages = [
    { href: hrefOf("scenes"), text: "Scenes", Page: Scenes, isAllowed: true },
    { href: hrefOf("announce"), text: "Announce", Page: Announce, isAllowed: canControl },
    { href: hrefOf("schedules"), text: "Schedules", Page: Schedules, isAllowed: true },
    { href: hrefOf("triggers"), text: "Triggers", Page: Triggers, isAllowed: isAdmin },
  ].filter(({ isAllowed }) => isAllowed);
  const Page = pages.find(({ href }) => href === hrefOf(page))?.Page;
  return (
    <>
      <Heading>Automation</Heading>
      <Tabs label="Automation" tabs={pages} currentHref={hrefOf(page)} />
      <div className="column">{Page ? <Page /> : <Message icon="alert" title="Your token does not allow this" />}</div>
    </>
  );
}
