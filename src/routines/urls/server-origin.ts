import { badInput } from "../../errors/validation.ts";
import type { HeosClient } from "../../heos/client/heos-client.ts";
import type { Player } from "../../heos/state/player.ts";
import { requireOnline } from "../../heos/state/require-online.ts";
import { httpOrigin, isLoopback, isWildcard } from "../../platform/network.ts";

export interface ServerAddress {
  readonly address: string;
  readonly port: number;
  readonly publicUrl: string | undefined;
}

/** Works out the address at which a speaker reaches this server. */
export class ServerOrigin {
  constructor(
    private readonly client: HeosClient,
    private readonly serverAddress: () => ServerAddress,
  ) {}

  /** Throws if there is none. `need` begins that error's message, and says why the speaker has to reach the server. */
  for(player: Player, need: string): string {
    requireOnline(this.client, player);
    const { address, port, publicUrl } = this.serverAddress();
    if (publicUrl) return publicUrl;
    const towardsSpeaker = this.client.session?.localAddress ?? address;
    const host = isWildcard(address) ? towardsSpeaker : address;
    const isHere = isLoopback(towardsSpeaker) && isLoopback(player.info.value.ip ?? towardsSpeaker);
    if (!isLoopback(host) || isHere) return httpOrigin(host, port);
    throw badInput(
      `${need}, but the speaker cannot reach this server. ` +
        "Start it with --bind on an address of your network, or with --public-url.",
    );
  }
}
