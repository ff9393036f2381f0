// What a recording may keep of the XML that devices send. None of it can be chosen by a user.

/** The words of element names, actions, paths, inputs, sound modes and codecs. */
const WORDS: ReadonlySet<string> = new Set(
  `aac abs ac access act action actions active add address adjust aios air alac album all allow allowed amp ams and api app
  apply arc arena arg argument art artist atmos audio audyssey auto aux av available avr balance bass battery bd bit bitrate
  bits blu bluetooth body boolean boost bridged brightness bt cancel capabilities category cbl cd center ch change changes channel
  channels check cinema class client club cmd code com command component config configuration connected connection content
  control count create creator current data date db dc default delay delete denon desc description desired destroy detail
  device deviceinfo dialog dialogue didl digital dirac direct direction directory disp dmh dolby dsd dts duration dvc dvd dynamic eco
  enable enabled encoding enhance envelope eq error event events fault faultcode faultstring feedback filter firmware flac
  for form format frequency friendly front func functiondelete functionrename game genre get goform group handler hd hdmi
  head heos high highpass html http icon id ids imax impedance in info input inputs instance interface ip ipod ir is item
  jazz key lan language last latency leader led left level limit line link list lite loading local locale low lowpass mac
  main major manager manufacturer marantz master matrix max maximum mch media member meta metadata mhl min minimum minor
  mode model modes mono movie mp mplay multi music mute muted name net network neural next night no none normal not nr num
  number of off ogg ok on optical option opus org out output parent pass pause paused pcm per phase phono phrase play
  playback player playing point port position power preset previous profile progress protocol pure quick radio range rate ray
  rear rel related release remote remove rename renderer rendering res response restricted right rock root rx sample sat
  schemas scpd scpdurl security seek select send serial server service services set settings setup signal size slave sleep
  sound source space speaker spec speed ssid standby state status step stereo stop stopped strength string style sub
  subwoofer surround sync system table target tilt time timer title to token tone touch track tracks transitioning
  transport treble tuner tv type udn ui unit update updating upgrade upnp uri url urn usb use uuid uuidlist val value
  variable version video virtual volume wav web wireless wlan wma xml xmlns zone zones`.split(/\s+/),
);

/** A word of a name such as `X_GetBass`, `AVTransport:1` or `zone2`, with the digit that follows it. */
const WORD = /(8K|[A-Z]+(?![a-z])|[A-Z]?[a-z]+)(?::?\d(?![\d.]))?/g;

/** Keeps the known words of an identifier, and passes each stretch between them to `replace`. */
export function keepKnownWords(identifier: string, replace: (text: string) => string): string {
  let result = "";
  let end = 0;
  for (const { 0: match, 1: word = "", index } of identifier.matchAll(WORD)) {
    // The letter of `A_ARG`, `X_Get`, `s:Body` or `xmlns:u`.
    const isPrefix = /^[AXsu]$/.test(word) && /[_:]/.test(identifier.charAt(index === 0 ? 1 : index - 1));
    if (!(isPrefix || word === "8K" || WORDS.has(word.toLowerCase()))) continue;
    result += replace(identifier.slice(end, index)) + match;
    end = index + match.length;
  }
  return result + replace(identifier.slice(end));
}

/** How a value is treated. One whose field is not listed is left out. */
export type FieldKind = "identifier" | "name" | "model" | "memberIds" | "url" | RegExp;

const FIELD_KINDS: readonly (readonly [FieldKind, string])[] = [
  [
    "identifier",
    `deviceType serviceType serviceId manufacturer xmlns action/name argument/name stateVariable/name direction dataType
    relatedStateVariable allowedValue led/name list/name FuncName DefaultName source InputFuncSelect Power Mute surround
    soundMode availableSoundModes outputMode input devicePower GroupStatus Actions CurrentTransportActions TransportState
    channel desc desc/id zone1 zone2 zone3 limit`,
  ],
  ["name", "friendlyName rename title creator artist album genre serialNumber"],
  ["model", "modelName ModelName"],
  ["memberIds", "UDN GroupUUID GroupMemberUUIDList"],
  ["url", "controlURL SCPDURL eventSubURL"],
  [/^\d\.\d{1,3}\.\d{1,3}$/, "firmware_version"],
  [/^-?\d{1,5}$/, "X_WebAPIPort errorCode minimum maximum"],
  [/^\d{1,7}$/, "bitrate sampleFrequency"],
  [/^(\d{1,3}:\d\d:\d\d(\.\d{1,3})?|NOT_IMPLEMENTED)$/, "RelTime TrackDuration CurrentTrackDuration duration"],
];

const KINDS_BY_FIELD: ReadonlyMap<string, FieldKind> = new Map(
  FIELD_KINDS.flatMap(([kind, fields]) => fields.split(/\s+/).map((field) => [field, kind] as const)),
);

export function kindOfField(parent: string, field: string): FieldKind | undefined {
  return KINDS_BY_FIELD.get(`${parent}/${field}`) ?? KINDS_BY_FIELD.get(field);
}

/** Levels, switches, and what devices write for "empty" and "lowest". All are too short to be a password. */
export const SAFE_IN_ANY_FIELD = /^([+-]?\d{1,3}(\.\d)?|on|off|yes|no|true|false|none|""|-{2,3}(\.-)?)$/i;

/** Nothing at all is kept of what lies inside an element or attribute with such a name. */
export const SECRET_FIELD = /(?<!high|low)pass|pwd|psk|key|token|auth|secret|credential|ssid|wireless|wifi|^pin/i;
