import type { Scope } from "../gql/graphql.ts";

/** What each scope lets somebody do, to follow "can". */
export const GRANTS: Readonly<Record<Scope, string>> = {
  READ: "see what is playing and browse the music, but change nothing",
  CONTROL: "play music, set volumes and sound, group rooms, announce, and edit playlists, scenes and schedules",
  ADMIN: "do everything, which includes lifting volume limits, making triggers and signing the speakers out",
};
