import { groupOf } from "../house/groups.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { escapeText } from "../wire/text.ts";
import type { Handlers } from "./handler.ts";
import { groupPayload } from "./payloads.ts";

export const groupCommands: Handlers = {
  "group/get_groups": ({ house }) => ({
    message: "",
    payload: house.knownPlayers.length > 0 ? house.groups.reported.map(groupPayload) : [],
  }),

  "group/get_group_info": ({ command, house }) => {
    const gid = command.id("gid");
    return { payload: groupPayload(house.groups.reported.find((group) => group.gid === gid) ?? refuse(ErrorId.badId)) };
  },

  "group/set_group": ({ command, house }) => {
    const players = command.ids("pid").map((pid) => house.player(pid));
    const [leader, ...members] = players;
    if (!leader || new Set(players).size < players.length) refuse(ErrorId.badArguments);
    house.groups.checkAllowed(leader, members);
    const { gid, name } = groupOf(leader, players);
    return {
      message: members.length > 0 ? `gid=${gid}&name=${escapeText(name)}&pid=${command.raw("pid")}` : `pid=${gid}`,
      effect: () => house.groups.set(leader, members),
    };
  },
};
