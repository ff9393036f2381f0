import { MIXED_MODELS } from "../../../src/simulator/device-models.ts";
import { mutate } from "../../devices/support.ts";
import { type HouseOptions, startHouse } from "../../support/house.ts";

/** The demo's mix: a receiver in the Living Room, old firmware in the Bedroom, and an amplifier on the Patio. */
export async function startDevices(options: HouseOptions = {}) {
  const house = await startHouse({ models: MIXED_MODELS, ...options });
  const { simulator, clock, run } = house;
  return {
    ...house,
    /** Selects from one player while test time passes. */
    read: async (room: string, selection: string) =>
      (await clock.until(run(`{ player(id: "${room}") { ${selection} } }`))).player,
    mutate: (field: string) => mutate(house, field),
    /** The requests that could have changed a device. */
    writes: (room: string) => simulator.device(room).requestNames.filter((name) => /Set|Seek|Changes|\?/.test(name)),
    allRequests: () => simulator.players.flatMap(({ name }) => simulator.device(name).requestNames),
  };
}

export const DEVICE_FIELDS = `poweredOn bondedWith { name } settings { bass { value } soundMode }
  zones { poweredOn volumeDb input { name } } nowPlaying { seekable format { codec } }`;
