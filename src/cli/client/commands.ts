import type { Command } from "commander";
import { badInput } from "../../errors/validation.ts";
import { Flags, repeatable } from "../flags.ts";
import type { Endpoint } from "./endpoint.ts";

const TOKEN_HELP =
  "\nThe token comes from HEOS_GRAPHQL_TOKEN, HEOS_GRAPHQL_CONTROL_TOKEN or HEOS_GRAPHQL_READ_TOKEN, in that order." +
  "\nAny error makes it exit with 1.";

/** Adds the commands that talk to a running server. Each imports its own code when it runs. */
export function addClientCommands(program: Command, environment: NodeJS.ProcessEnv): void {
  const add = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .hook("preAction", (command) => refuseServerFlags(program, command));
  const addRequest = (usage: string, description: string): Command =>
    add(usage, description)
      .option("--url <url>", "the server, or HEOS_GRAPHQL_URL (default: http://127.0.0.1:4000)")
      .addHelpText("after", TOKEN_HELP);
  const endpointOf = async (command: Command): Promise<Endpoint> =>
    (await import("./endpoint.ts")).endpointFrom(new Flags(command, environment));

  addRequest("status", "show what each room of a running server is doing")
    .option("--json", "print the result as JSON")
    .action(async (options, command: Command) =>
      (await import("./status.ts")).status(await endpointOf(command), options),
    );

  addRequest("announce", "play a clip or speak a text, then put the music back")
    .argument("[text...]", "the text to speak; - reads it from standard input")
    .option(
      "--clip <name>",
      "a clip to play before any text: chime, doorbell, or a file in clips/ of the server's data folder",
    )
    .option("--audio-url <url>", "the address of a sound to play, in place of a clip and a text")
    .option("--room <name>", "a room to play it in; repeatable (default: every room that is on)", repeatable)
    .option("--volume <level>", "from 0 to 100 (default: each room's own)")
    .option("--language <code>", "the language of the text, such as de")
    .option("--json", "print the result as JSON")
    .action(async (words: string[], options, command: Command) =>
      (await import("./announce.ts")).announce(await endpointOf(command), words, options),
    );

  addRequest("scene", "apply a scene, or list the scenes")
    .argument("[name...]", "the scene to apply")
    .option("--save", "save what the rooms are doing now, under that name")
    .option("--room <name>", "with --save, a room to include; repeatable (default: every room)", repeatable)
    .option("--json", "print the result as JSON")
    .action(async (words: string[], options, command: Command) =>
      (await import("./scene.ts")).scene(await endpointOf(command), words, options),
    );

  addRequest("run", "send a query, a mutation or a subscription to a running server, and print JSON")
    .argument("<document>", "the GraphQL text; @FILE reads it from a file, and - from standard input")
    .option("--var <name=value>", "one variable, read as the type that the document declares; repeatable", repeatable)
    .option("--variables <json>", "the variables, as a JSON object")
    .option("--operation <name>", "the operation to run, if the document has several")
    .action(async (document: string, options, command: Command) =>
      (await import("./run.ts")).run(await endpointOf(command), document, options),
    );

  add("pair", "print a QR code that opens the remote on a phone, with the control token")
    .option("--url <url>", "where the phone reaches the server (default: this machine's address on the network)")
    .addHelpText("after", "\nThe token comes from HEOS_GRAPHQL_CONTROL_TOKEN.")
    .action(async (_, command: Command) => (await import("./pair.ts")).pair(new Flags(command, environment)));
}

/** Otherwise `heos-graphql --port 4001 announce …` would be heard in the house that port 4000 serves. */
function refuseServerFlags(program: Command, command: Command): void {
  const given = program.options.find((option) => program.getOptionValueSource(option.attributeName()) === "cli");
  if (!given) return;
  throw badInput(
    `${given.long} is a flag of the server. ${command.name()} takes --url, and reads its token from the environment.`,
  );
}
