import type { CodegenConfig } from "@graphql-codegen/cli";
import { printSdl } from "./src/schema/schema.ts";

const typedDocuments = {
  preset: "client",
  presetConfig: { fragmentMasking: false },
  config: { scalars: { DateTime: "string" }, enumsAsTypes: true, useTypeImports: true },
};

const config: CodegenConfig = {
  schema: printSdl(),
  ignoreNoDocuments: true,
  generates: {
    "schema.graphql": { plugins: ["schema-ast"], config: { sort: true } },
    "possible-types.json": { plugins: ["fragment-matcher"] },
    "test/gql/": { ...typedDocuments, documents: ["test/support/documents.ts"] },
    "web/src/gql/": { ...typedDocuments, documents: ["web/src/**/*.{ts,tsx}", "!web/src/gql/**"] },
  },
};

export default config;
