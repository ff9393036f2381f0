import { rememberedStore } from "../store.ts";

export const SHORTCUTS = [
  { action: "playOrPause", keys: [" ", "k"], text: "Play or pause" },
  { action: "next", keys: ["n"], text: "Next track" },
  { action: "previous", keys: ["p"], text: "Previous track" },
  { action: "louder", keys: ["+", "="], text: "Volume up" },
  { action: "quieter", keys: ["-"], text: "Volume down" },
  { action: "mute", keys: ["m"], text: "Mute or unmute" },
  { action: "search", keys: ["/"], text: "Search" },
  { action: "help", keys: ["?"], text: "Show this list" },
] as const;

export type Action = (typeof SHORTCUTS)[number]["action"];

/** Speech input and screen readers can set off single keys, so they can be turned off. */
export const shortcutsOff = rememberedStore("heos-graphql.shortcuts-off");

const TAKES_TEXT = "textarea, input:not([type=range], [type=checkbox])";
const TAKES_SPACE = "button, select, [type=checkbox]";

/** Null if the key is no shortcut, or belongs to the browser, a dialog or the control that has the focus. */
export function actionOf(event: KeyboardEvent): Action | null {
  const { key, target } = event;
  // Some layouts need AltGr for these characters, which Windows reports as Ctrl and Alt.
  const isBrowsers = event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph"));
  if (isBrowsers || !(target instanceof Element) || document.querySelector("dialog[open]")) return null;
  if (target.matches(TAKES_TEXT) || (key === " " && target.matches(TAKES_SPACE))) return null;
  const action = SHORTCUTS.find(({ keys }) => keys.some((each) => each === key.toLowerCase()))?.action ?? null;
  return shortcutsOff.get() && action !== "help" ? null : action;
}
