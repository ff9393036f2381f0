#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { addClientCommands } from "./cli/client/commands.ts";
import { ExitCode } from "./cli/exit-codes.ts";
import { Flags, repeatable } from "./cli/flags.ts";
import { cleanEnvironment, withoutCarriageReturn } from "./cli/line-ends.ts";
import { printable } from "./cli/printable.ts";
import { Failure, quote, systemCodeOf } from "./errors/failure.ts";
import { badInput } from "./errors/validation.ts";
import { packageFile } from "./package-files.ts";

const { version, description }: { version: string; description: string } = JSON.parse(
  readFileSync(packageFile("package.json"), "utf8"),
);
const environment = cleanEnvironment(process.env);
const flagsOf = (command: Command): Flags => new Flags(command, environment);

// Each subcommand imports its own code when it runs, which keeps start-up fast.
const program = new Command("heos-graphql")
  .description(`${description}.\nFinds speakers by SSDP and mDNS unless --speaker or --demo is given.`)
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  // A mistyped `--tokn=secret` must not be echoed whole.
  .configureOutput({ outputError: (text, write) => write(text.replace(/('--[^'=]*)=.*'/, "$1'")) })
  .option("--speaker <host[:port]>", "a speaker to use; repeatable, or separated by commas", repeatable)
  .option("--demo", "serve a simulated house")
  .option("--port <number>", "the port to listen on; 0 takes a free one (default: 4000)")
  .option("--bind <address>", "the address to listen on (default: 127.0.0.1)")
  .option("--token <token>", "the token for the admin scope")
  .option("--control-token <token>", "the token for the control scope")
  .option("--read-token <token>", "the token for the read scope")
  .option("--no-auth", "allow --bind on a network without a token")
  .option("--allow-origin <origin>", "let pages from this origin use the server; repeatable", repeatable)
  .option("--allow-host <name>", "let the server be called by this name; repeatable", repeatable)
  .option("--public-url <url>", "where speakers and browsers reach this server, such as a proxy's address")
  .option(
    "--data-dir <folder>",
    "holds scenes, volume limits, sleep timers, schedules, triggers, and your own sounds in clips/",
  )
  .option("--speech-command <command>", "a program that reads text on standard input and writes WAV to standard output")
  .option("--log-level <level>", "trace, debug, info, warn, error or silent (default: info)")
  .addHelpText(
    "after",
    "\nEach of these flags has an environment variable: --read-token is HEOS_GRAPHQL_READ_TOKEN." +
      "\nHEOS_USERNAME and HEOS_PASSWORD sign the speakers in to a HEOS account.",
  );

addClientCommands(program, environment);

program
  .command("discover")
  .description("list the speakers on the network")
  .option("--json", "print them as JSON")
  .action(async (_, command: Command) => (await import("./cli/discover.ts")).discover(flagsOf(command)));

program
  .command("doctor")
  .description("check how well the server understands your speakers; it only reads")
  .option("--speaker <host[:port]>", "a speaker to use, in place of discovery; repeatable", repeatable)
  .option("--record <file>", "write the exchange to a file for a bug report, with personal details replaced")
  .option("--listen <seconds>", "also listen to events for this long (default: 0)")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? ExitCode.OK : ExitCode.USAGE))
  .action(async (_, command: Command) => {
    // `--speaker HOST doctor` must not start discovery.
    const speakers: string[] = [program, command].flatMap((each) => each.getOptionValue("speaker") ?? []);
    if (speakers.length > 0) command.setOptionValueWithSource("speaker", speakers, "cli");
    await (await import("./cli/doctor.ts")).doctor(flagsOf(command), version);
  });

program
  .command("simulate")
  .description("run a simulated house, for any HEOS client")
  .option("--players <number>", "from 1 to 64 (default: 6)")
  .option("--address <address>", "the address to listen on (default: 127.0.0.1)")
  .option("--port <number>", "the port to listen on; 0 takes a free one (default: 1255)")
  .option("--separate-addresses", "give each speaker its own address, counting up from --address")
  .option("--ssdp", "answer discovery by SSDP")
  .option("--mdns", "answer discovery by mDNS")
  .option("--fetch-urls", "download played URLs from 127.x.x.x, and play each for its true length")
  .option("--replay <file>", "serve a recording made by doctor, in place of the simulated house")
  .action(async (_, command: Command) => (await import("./cli/simulate.ts")).simulate(flagsOf(command)));

program
  .command("schema")
  .description("print the GraphQL schema")
  .action(async () => void process.stdout.write((await import("./schema/schema.ts")).printSdl()));

program.allowExcessArguments().action(async () => {
  const [stray] = program.args;
  const names = program.commands.map((command) => command.name());
  if (stray) throw badInput(`${quote(stray)} is not a command. The commands are ${names.join(", ")}.`);
  await (await import("./cli/serve.ts")).serve(flagsOf(program), environment);
});

// Keep running if the program that reads the log exits, as `head` does.
process.stdout.on("error", (error) => {
  if (systemCodeOf(error) !== "EPIPE") throw error;
});

try {
  await program.parseAsync(process.argv.map(withoutCarriageReturn));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.error(printable(`error: ${error.message}`));
  process.exitCode = 1;
}
