/** HEOS escapes three characters and no others: this is not URL encoding. */
export function escapeText(text: string): string {
  return text.replaceAll("%", "%25").replaceAll("&", "%26").replaceAll("=", "%3D");
}

export function unescapeText(text: string): string {
  return text.replaceAll("%26", "&").replaceAll("%3D", "=").replaceAll("%25", "%");
}

export function onOff(value: boolean): "on" | "off" {
  return value ? "on" : "off";
}

export function yesNo(value: boolean): "yes" | "no" {
  return value ? "yes" : "no";
}

/** Joins the parts of a message, leaving out empty ones. */
export function joinParts(...parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("&");
}
