import type { Player } from "../../house/player.ts";
import { type Playable, Sid } from "../../library/media.ts";
import type { DeviceState } from "../device-state.ts";
import { escapeMarkup, tag, textTags } from "../markup.ts";
import { type Action, FaultCode, fault, type Service, stateTags } from "../soap.ts";

/** Real devices put a service's credentials into a track's address. It must never get past the server. */
export const SERVICE_CREDENTIAL = "simulated-service-credential";

export function avTransport({ player, kind }: DeviceState): Service {
  const takes = ["InstanceID"];
  const actions = (): string => (canSeek(player) ? "Play,Stop,Pause,Seek,Next,Previous" : "Play,Stop");
  const getCurrentState: Action = {
    run() {
      const variables = stateTags({ CurrentTransportActions: actions(), CurrentTrackMetaData: didlOf(loaded(player)) });
      return {
        CurrentState: tag('Event xmlns="urn:schemas-upnp-org:metadata-1-0/AVT/"', tag('InstanceID val="0"', variables)),
      };
    },
  };
  return {
    type: "urn:schemas-upnp-org:service:AVTransport:1",
    actions: {
      ...(!kind.hasOldFirmware && { GetCurrentState: getCurrentState }),
      GetCurrentTransportActions: { takes, run: () => ({ Actions: actions() }) },
      GetPositionInfo: {
        takes,
        run: () => ({
          TrackDuration: clockTime(durationOf(loaded(player))),
          TrackMetaData: didlOf(loaded(player)),
          TrackURI: uriOf(loaded(player)),
          RelTime: clockTime(player.ownPlayback.playhead.positionMs),
        }),
      },
      Seek: {
        takes: [...takes, "Unit", "Target"],
        run({ Unit, Target = "" }): undefined {
          if (!canSeek(player)) fault(FaultCode.notNow);
          const positionMs = 1000 * Target.split(":").reduce((seconds, part) => seconds * 60 + Number(part), 0);
          const isTime = Unit === "REL_TIME" && /^\d\d?:\d\d:\d\d$/.test(Target);
          if (!isTime || positionMs > durationOf(loaded(player))) fault(FaultCode.badTarget);
          player.playback.seek(positionMs);
        },
      },
    },
  };
}

/** The member of a group knows nothing of what its leader plays. */
function loaded(player: Player): Playable | null {
  return player.leader === player ? player.nowPlaying : null;
}

function durationOf(media: Playable | null): number {
  return media?.kind === "song" ? media.durationMs : 0;
}

function canSeek(player: Player): boolean {
  return durationOf(loaded(player)) > 0 && (player.state === "play" || player.state === "pause");
}

function uriOf(media: Playable | null): string {
  return media
    ? `aiosws://127.0.0.1/${media.sid}/${encodeURIComponent(media.mid)}?username=listener&auth=${SERVICE_CREDENTIAL}`
    : "";
}

function didlOf(media: Playable | null): string {
  if (!media) return "";
  const [codec, attributes] = formatOf(media);
  const item = tag(
    'item id="1" parentID="0" restricted="1"',
    textTags({ "dc:title": media.name, "dc:creator": media.kind === "song" ? media.artist : '""' }),
    tag(
      `res protocolInfo="http-get:*:*:*"${attributes} duration="${clockTime(durationOf(media))}"`,
      escapeMarkup(uriOf(media)),
    ),
    tag('desc id="audioFormat" nameSpace="urn:schemas-denon-com:metadata/"', escapeMarkup(codec)),
  );
  return tag(
    'DIDL-Lite xmlns="urn:schemas-upnp-org:metadata-1-0/DIDL-Lite/" xmlns:dc="http://purl.org/dc/elements/1.1/"',
    item,
  );
}

/** Devices write an empty text as two quote marks. */
function formatOf(media: Playable): [codec: string, attributes: string] {
  if (media.kind === "station")
    return media.input || media.cast ? ['""', ""] : ["AAC", ' bitrate="128000" sampleFrequency="44100"'];
  if (media.url !== undefined) return ["MP3", ' bitrate="192000" sampleFrequency="44100"'];
  const isHighResolution = media.sid === Sid.localMusic;
  return [
    "FLAC",
    isHighResolution ? ' sampleFrequency="96000" bitsPerSample="24"' : ' sampleFrequency="44100" bitsPerSample="16"',
  ];
}

function clockTime(ms: number): string {
  return new Date(ms).toISOString().slice(11, 19);
}
