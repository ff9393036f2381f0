import type { ReactNode } from "react";

const LOUDSPEAKER = "M4 9.5v5h3.5l4.5 4v-13l-4.5 4z";
const LOOP = "M4 11.5V11a4 4 0 0 1 4-4h12m-3-3 3 3-3 3M20 12.5v.5a4 4 0 0 1-4 4H4m3 3-3-3 3-3";

/** Paths on a grid of 24 by 24. */
const OUTLINED = {
  alert: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 5v5m0 3.2v.1",
  announce: "M4 10v4h3l9 5V5l-9 5zm3 4 1.5 5.5H11L10 15.7M19 9.5a3.5 3.5 0 0 1 0 5",
  chevron: "m7 10 5 5 5-5",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 4.5V12l3 2",
  close: "m6 6 12 12M18 6 6 18",
  folder: "M3.5 7a2 2 0 0 1 2-2H9l2.5 2.5h7a2 2 0 0 1 2 2V17a2 2 0 0 1-2 2h-13a2 2 0 0 1-2-2z",
  gear: "M10.3 3h3.4l.5 2.6 2.3 1.3 2.5-.9 1.7 3-2 1.7v2.6l2 1.7-1.7 3-2.5-.9-2.3 1.3-.5 2.6h-3.4l-.5-2.6-2.3-1.3-2.5.9-1.7-3 2-1.7v-2.6L3.3 9 5 6l2.5.9 2.3-1.3zM12 9.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4z",
  grip: "M5 9h14M5 15h14",
  group: "M9 6a6 6 0 1 0 0 12A6 6 0 0 0 9 6zm6 0a6 6 0 1 0 0 12 6 6 0 0 0 0-12z",
  input: "M9 3v5m6-5v5M6 8h12v3a6 6 0 0 1-12 0zm6 9v4",
  link: "M10 14a4 4 0 0 0 5.7 0l3-3A4 4 0 0 0 13 5.3l-1 1M14 10a4 4 0 0 0-5.7 0l-3 3a4 4 0 0 0 5.7 5.7l1-1",
  locate: "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12zm0-3v3m0 12v3m-9-9h3m12 0h3m-9-.1v.2",
  minus: "M7 12h10",
  moon: "M19.5 14.5A8 8 0 0 1 9.5 4.5a8 8 0 1 0 10 10z",
  muted: `${LOUDSPEAKER}m12 0 5 5m0-5-5 5`,
  note: "M9 17.5V6l10-2v11.5M9 17.5a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0zm10-2a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0z",
  plus: "M7 12h10m-5-5v10",
  power: "M12 3.5v8M7.5 6.5a7.5 7.5 0 1 0 9 0",
  queue: "M4 6h16M4 12h7m-7 6h7m4.5-6.5v7l5.5-3.5z",
  repeat: LOOP,
  repeatOne: `${LOOP}m4-3 1.2-.8v3.6`,
  scene: "m11 4 2 6 6 2-6 2-2 6-2-6-6-2 6-2zm8-1v4m-2-2h4",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zm5 11.5L20 20",
  settings: "M4 8h9m4 0h3M4 16h3m4 0h9M15 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4zm-6 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4z",
  shuffle: "M3 7h3.5l8 10H21M3 17h3.5l2-2.5m4-5 2-2.5H21m-3-3 3 3-3 3m0 4 3 3-3 3",
  speaker:
    "M8 3h8a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H8a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zm4 8.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM12 7v.1",
  star: "m12 3.5 2.6 5.5 6 .8-4.4 4.2 1.1 6-5.3-2.9L6.7 20l1.1-6-4.4-4.2 6-.8z",
  thumbDown: "M8 13V4H4v9zm0 0 4 7.5c1.8 0 2.7-1.3 2.3-3l-.6-2.5H18a2 2 0 0 0 2-2.4l-1.4-7A2 2 0 0 0 16.6 4H8",
  thumbUp: "M8 11v9H4v-9zm0 0 4-7.5c1.8 0 2.7 1.3 2.3 3l-.6 2.5H18a2 2 0 0 1 2 2.4l-1.4 7a2 2 0 0 1-2 1.6H8",
  volume: `${LOUDSPEAKER}m11.5-.5a4 4 0 0 1 0 6m3-8.5a8 8 0 0 1 0 11`,
} as const;

const FILLED = {
  more: "M5 11a1 1 0 1 0 .01 0zm7 0a1 1 0 1 0 .01 0zm7 0a1 1 0 1 0 .01 0z",
  next: "M6 6.5v11l8.5-5.5zM18 6v12",
  pause: "M7.5 6h2v12h-2zm7 0h2v12h-2z",
  play: "M8.5 6v12l10-6z",
  previous: "M18 6.5v11L9.5 12zM6 6v12",
  stop: "M7.5 7.5h9v9h-9z",
} as const;

const PATHS = { ...OUTLINED, ...FILLED };

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} fill={name in FILLED ? "currentColor" : "none"} />
    </svg>
  );
}
