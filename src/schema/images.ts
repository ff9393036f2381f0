import type { ArgBuilder, ArgumentRef } from "@pothos/core";
import type { Image } from "../heos/protocol/commands/browse.ts";
import { builder, type SchemaTypes } from "./builder.ts";
import type { Context } from "./context.ts";

export function imageArguments(arg: ArgBuilder<SchemaTypes>): { proxied: ArgumentRef<SchemaTypes, boolean> } {
  return {
    proxied: arg.boolean({
      defaultValue: false,
      description: "Gives a path on this server, for pages that cannot load the original (HTTPS, canvas, VPN).",
    }),
  };
}

export function resolveImageUrl(
  { imageUrl }: { readonly imageUrl: string | null },
  { proxied }: { proxied: boolean },
  context: Context,
): string | null {
  return proxied && imageUrl ? context.proxyImage(imageUrl) : imageUrl;
}

export const ImageType = builder.objectRef<Image>("Image").implement({
  description: "Cover art in one size.",
  fields: (t) => ({
    url: t.string({
      args: imageArguments(t.arg),
      resolve: ({ url }, args, context) => resolveImageUrl({ imageUrl: url }, args, context) ?? url,
    }),
    width: t.exposeInt("width", { description: "In pixels." }),
  }),
});
