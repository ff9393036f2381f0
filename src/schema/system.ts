import { reportUnconfirmed } from "../errors/failure.ts";
import type { ConnectionStatus } from "../heos/client/heos-client.ts";
import type { Heos } from "../heos/heos.ts";
import { live } from "../reactive/live.ts";
import { enumOf } from "./base-types.ts";
import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

const ConnectionStatusType = enumOf<ConnectionStatus>("ConnectionStatus", "Whether the server reaches a speaker.", {
  CONNECTING: "No speaker has answered yet.",
  CONNECTED: null,
  RECONNECTING: "Players and groups show their last known state.",
});

export const AccountType = builder.objectRef<string>("Account").implement({
  description: "The HEOS account that the speakers are signed in to.",
  fields: (t) => ({ username: t.string({ resolve: (username) => username }) }),
});

const SystemType = builder.objectRef<Heos>("System").implement({
  description: "The server's connection to the HEOS system.",
  fields: (t) => ({
    status: t.field({
      type: ConnectionStatusType,
      resolve: ({ client }, _, context) => context.read(client.state).status,
    }),
    speaker: t.string({
      nullable: true,
      description: "Address of the speaker that the server talks to.",
      resolve: ({ client }, _, context) => context.read(client.state).speaker,
    }),
    connectedSince: t.field({
      type: "DateTime",
      nullable: true,
      resolve: ({ client }, _, context) => context.read(client.state).connectedSince,
    }),
    problem: t.string({
      nullable: true,
      description: "Why the server is not connected, in words that a person can act on.",
      resolve: ({ client }, _, context) => context.read(client.state).problem,
    }),
    storageProblem: t.string({
      nullable: true,
      description: "Why the file of scenes, volume limits, sleep timers, schedules and triggers cannot be read.",
      resolve: (_heos, _, context) => context.read(context.routines.store.problem),
    }),
    account: t.field({
      type: AccountType,
      nullable: true,
      description: "Null while signed out.",
      resolve: ({ house }, _, context) => context.read(house.account.username),
    }),
  }),
});

builder.queryField("system", (t) =>
  t.field({
    type: SystemType,
    description: "The connection and the account. It always answers.",
    resolve: (_root, _, { heos }) => heos,
  }),
);

builder.subscriptionField("system", (t) =>
  t.field({
    type: SystemType,
    description: "The connection and the account, live.",
    subscribe: live,
    resolve: (_live, _, { heos }) => heos,
  }),
);

builder.mutationFields((t) => ({
  signIn: t.field({
    type: SystemType,
    nullable: true,
    description: "Signs the speakers in to a HEOS account. The password is not kept. Needs the admin scope.",
    authScopes: { admin: true },
    args: { username: t.arg.string(), password: t.arg.string() },
    resolve: (_root, credentials, context) =>
      context.heos.house.account.signIn(credentials, context).then(() => context.heos),
  }),
  signOut: t.field({
    type: SystemType,
    nullable: true,
    description: "Signs the speakers out, and suspends automatic sign-in. Needs the admin scope.",
    authScopes: { admin: true },
    resolve: async (_root, _, context, info) => {
      await context.heos.house.account.signOut(context).catch(reportUnconfirmed(context.reporter(info)));
      return context.heos;
    },
  }),
  reboot: t.field({
    type: PlayerType,
    nullable: true,
    description: "Restarts that player's device, whichever speaker the server is connected to. Needs the admin scope.",
    authScopes: { admin: true },
    args: { player: t.arg.id() },
    resolve: onPlayer((player, _, context) => context.heos.deviceCommands.reboot(player, context)),
  }),
}));
