import { graphql } from "../gql/index.ts";

// The server polls a device while somebody watches these fields, so the subscription to all rooms leaves them out.
export const WATCH_DEVICE = graphql(`
  subscription WatchDevice($player: ID!) { player(id: $player) { ...Device } }

  fragment Device on Player {
    model firmware ip network
    bondedWith { name }
    settings { ...Sound }
    zones { ...Zone }
  }

  fragment Sound on DeviceSettings {
    bass { ...Scale }
    treble { ...Scale }
    balance { ...Scale }
    subwoofer { ...Scale }
    dialogue { ...Scale }
    statusLight { ...Scale }
    nightMode soundMode soundModes
  }

  fragment Scale on Level { value min max }

  fragment Zone on ReceiverZone {
    number poweredOn volumeDb maxVolumeDb muted soundMode soundModes
    input { code name }
    inputs { code name }
  }
`);

export const UPDATE_SETTINGS = graphql(`
  mutation UpdateSettings($player: ID!, $settings: DeviceSettingsInput!) {
    updateSettings(player: $player, settings: $settings) { id }
  }
`);

export const UPDATE_ZONE = graphql(`
  mutation UpdateZone($player: ID!, $zone: Int!, $changes: ReceiverZoneInput!) {
    updateZone(player: $player, zone: $zone, changes: $changes) { id }
  }
`);
