// Everything that a recording may keep. None of it can be chosen by a user, or tell one house from another.

const setOf = (text: string, separator: string | RegExp = /\s+/): ReadonlySet<string> =>
  new Set(text.split(separator).map((item) => item.trim().toLowerCase()));

/** The words of the protocol's commands, keys and values, and some that newer firmware is likely to use. */
const PROTOCOL_WORDS = setOf(`
  account add aid album all artist available beat browse change changed check cid command container control count
  criteria cur dlna duration eid enable error event events exist fail false for genre get gid group groups heart heos id
  image images in info ip item leader level lineout media member message metadata mid mode model music mute name network
  no none now off on one option options out pause payload pid play playable playback player players playing playlist pos
  process progress pw qid queue quickselects range refresh register repeat result retrieve returned role scid search
  sequence serial server service set shuffle sid signed song source sources state station stop success syserrno system
  text true type un under unknown update uri url user username version volume width wifi wildcard wired yes
  active audio audiobook battery bit bitrate bluetooth buffering channel channels codec connected depth disabled
  disconnected enabled episode ethernet explicit firmware fixed format height idle input invalid limit loading mac
  offline online output podcast port position power quality radio rate sample show sleep standby status stream title token
  track transitioning upnp variable video wireless zone`);

/** Whether `text` is made of protocol words alone, as `player/get_volume` and `on_all` are. */
export function isProtocolText(text: string): boolean {
  const words = text.toLowerCase().split(/[\s_/]+/, 9);
  return words.length < 9 && words.every((word) => word === "" || PROTOCOL_WORDS.has(word));
}

/** The names that HEOS gives to its sources, search criteria and options. */
const STOCK_NAMES = setOf(
  `Pandora, Rhapsody, TuneIn, Spotify, Deezer, Napster, iHeartRadio, Sirius XM, SiriusXM, SoundCloud, Tidal, Amazon,
  Amazon Music, Rdio, Moodmix, Juke, QQMusic, Qobuz, Local Music, Playlists, History, AUX Input, Favorites,
  Artist, Album, Track, Station, Playlist, Show, Thumbs Up, Thumbs Down, Create New Station, Playable Container,
  Add to HEOS Favorites, Remove from HEOS Favorites`,
  ",",
);
const NUMBERED_NAMES = /^(Quick Select ?\d|(Add|Remove) (Track|Album|Station|Playlist) (to|from) Library)$/i;

export function isStockName(text: string): boolean {
  return STOCK_NAMES.has(text.toLowerCase()) || NUMBERED_NAMES.test(text);
}

/** What a speaker shows in place of a title. The server tells kinds of media by these. */
export const PLACEHOLDER_TITLE = /^(Url Stream|Bluetooth|AirPlay)$/i;

const ERROR_TEXTS = setOf(
  `Command not recognized, ID not valid, Command arguments not correct, Requested data not available,
  Resource currently not available, Invalid Credentials, Command not executed, no proxy device provided,
  User not logged in, Out of range, User not found, System Internal Error, System error, Processing previous command,
  cannot play, Option not supported, Too many commands in queue, Reached skip limit, Cannot connect to Web Services,
  Could Not Download, Unsupported format`,
  ",",
);

export function isStockError(text: string): boolean {
  return ERROR_TEXTS.has(text.toLowerCase().replace(/\.$/, ""));
}

/** The start of an id that says what kind of thing it names. */
const ID_PREFIXES: readonly RegExp[] = [
  /^inputs(\/|$)/,
  /^spotify:(track|episode|album|playlist|artist|show):/,
  /^SEARCHED_(TRACK|ALBUM|ARTIST|PLAYLIST)S-/,
  /^LIB(ALBUM|ARTIST|PLAYLIST)-/,
  /^(Bluetooth|AirPlay|TRACKS|STATIONS)$/,
  // A TuneIn station.
  /^s(?=\d+$)/,
];

export function idPrefixOf(id: string): string {
  return ID_PREFIXES.map((pattern) => pattern.exec(id)?.[0]).find((prefix) => prefix !== undefined) ?? "";
}

const MODEL_WORDS = setOf(`
  HEOS Denon Marantz Home Amp Link Drive Bar Sound Soundbar Subwoofer HomeCinema SuperLink AVR HS1 HS2 CEOL Cinema Model
  Stereo Grand Horizon Streamer AV CD SACD`);
const MODEL_CODE = /^(AVR|AVC|DRA|DNP|PMA|RCD|DHT|SR|NR|AV|NA|ND|PM|CD|M|N)-?([ANSX]|CR)?\d{1,4}[A-Z]{0,3}$/;

export function isModelWord(word: string): boolean {
  return MODEL_WORDS.has(word.toLowerCase()) || MODEL_CODE.test(word);
}

export const MODEL_NUMBER = /^\d{1,3}[ns]?$/i;
export const FIRMWARE_VERSION = /^\d\.\d{1,3}\.\d{1,3}$/;

export const URL_SCHEMES = setOf("http https rtsp rtmp mms file smb");
export const USUAL_PORTS = setOf("80 443 1255 8000 8080 8200 9000 32400 32469 50002 60006");
export const FILE_EXTENSION = /\.(jpe?g|png|gif|webp|mp3|m4a|aac|flac|wav|ogg|m3u8?|pls)$/i;
