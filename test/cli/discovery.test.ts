import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { temporaryFolder } from "../support/folders.ts";
import { launch } from "../support/process.ts";

const canIsolate =
  spawnSync("unshare", ["-rn", "ip", "link", "add", "one", "type", "veth", "peer", "name", "two"]).status === 0;
const REASON = "needs unshare, nsenter and ip, and the right to make a network namespace";
if (!canIsolate && process.env.CI) throw new Error(`The discovery test must run in CI. It ${REASON}.`);

/** Debian's own Python, since another on the PATH would not see Debian's packages. */
const PYTHON = "/usr/bin/python3";
const hasZeroconf = spawnSync(PYTHON, ["-c", "import zeroconf"]).status === 0;
if (!hasZeroconf && process.env.CI) throw new Error("The mDNS test must run in CI. It needs python3-zeroconf.");

/** Makes a network namespace that lasts as long as the test, and returns the command that enters it. */
async function namespace(create: string[]) {
  const [program = "", ...args] = [...create, "sh", "-c", "ip link set lo up; echo; read forever"];
  const holder = spawn(program, args);
  onTestFinished(() => void holder.kill("SIGKILL"));
  await once(holder.stdout, "data");
  return { pid: holder.pid, enter: ["nsenter", "--preserve-credentials", "-U", "-n", "-t", String(holder.pid)] };
}

function sh([program = "", ...args]: string[], script: string) {
  const { status, stderr } = spawnSync(program, [...args, "sh", "-ec", script], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
}

/** Even here, every address is a loopback one, which a card takes once it is told to. */
const bringUp = (card: string, address: string) => `
  echo 1 > /proc/sys/net/ipv4/conf/${card}/route_localnet
  ip address add ${address}/24 dev ${card} scope global
  ip link set ${card} up
  ip route del local 127.0.0.0/8 table local 2>/dev/null || true`;

/** A computer with two network cards. The speaker's network is on the second, and multicast is routed to the first. */
async function twoNetworks() {
  const computer = await namespace(["unshare", "-rn"]);
  const speaker = await namespace([...computer.enter, "unshare", "-n"]);
  sh(
    computer.enter,
    `ip link add first type veth peer name unplugged
    ip link set unplugged up
    ip link add second type veth peer name card netns ${speaker.pid}
    ${bringUp("first", "127.8.0.1")}
    ${bringUp("second", "127.9.0.1")}
    ip route add 224.0.0.0/4 dev first`,
  );
  sh(speaker.enter, `${bringUp("card", "127.9.0.2")}\nip route add 224.0.0.0/4 dev card`);
  const switchOn = (flags = ["--ssdp"]) =>
    launch(["simulate", "--address", "127.9.0.2", ...flags], { under: speaker.enter }).printed(/Simulating/);
  return { under: computer.enter, besideSpeaker: speaker.enter, switchOn };
}

/** Runs python-zeroconf until the test ends, and returns what it prints first. */
async function zeroconf([program = "", ...args]: string[], action: "find" | "publish", card: string) {
  const script = fileURLToPath(new URL("mdns-peer.py", import.meta.url));
  const peer = spawn(program, [...args, PYTHON, script, action, card], { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void peer.kill("SIGKILL"));
  const [output] = await Promise.race([once(peer.stdout, "data"), once(peer, "close")]);
  return String(output).trim();
}

describe.skipIf(!canIsolate)(`discovery by real multicast (${REASON})`, () => {
  it("lists a speaker on the second network card", async () => {
    const { under, switchOn } = await twoNetworks();
    await switchOn();
    const [json, plain] = await Promise.all(
      [["--json"], []].map((flags) => launch(["discover", ...flags], { under }).exited),
    );
    expect(JSON.parse(json?.stdout ?? "")).toEqual([
      { host: "127.9.0.2", port: 1255, name: "Living Room", model: expect.any(String) },
    ]);
    expect(plain).toMatchObject({ code: 0, stdout: expect.stringMatching(/^127\.9\.0\.2 +Living Room/) });
  });

  it("lets the doctor find a speaker, unless one is named before the command", async () => {
    const { under, switchOn } = await twoNetworks();
    await switchOn();
    expect(await launch(["doctor"], { under }).exited).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Speaker +127\.9\.0\.2:1255\n/),
    });
    expect(await launch(["--speaker", "127.9.0.2:1", "doctor"], { under }).exited).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("127.9.0.2:1 refused the connection"),
    });
  });

  it("works on a machine whose cards cannot join a multicast group", async () => {
    const { under, switchOn } = await twoNetworks();
    sh(under, "echo 0 > /proc/sys/net/ipv4/igmp_max_memberships");
    await switchOn();
    expect(await launch(["discover"], { under }).exited).toMatchObject({ code: 0, stderr: "" });
  });

  it("keeps looking while nothing answers, names --speaker, and connects when a speaker is switched on", async () => {
    const { under, switchOn } = await twoNetworks();
    const server = launch(["--port", "0", "--data-dir", await temporaryFolder()], { under });
    await server.printed(/No HEOS speaker answered discovery.*--speaker HOST/);
    await switchOn();
    await server.printed(/Connected to the speaker at 127\.9\.0\.2:1255/);
    server.child.kill("SIGTERM");
    expect(await server.exited).toMatchObject({ code: 0, stderr: "" });
  });

  it("is not needed for a demo, which says where other devices reach it", async () => {
    const { under } = await twoNetworks();
    const server = launch(["--demo", "--bind", "0.0.0.0", "--no-auth"], { under });
    const [, origins] = await server.printed(/Other devices reach it at ([^"]*)/);
    expect(origins).toBe("http://127.8.0.1:4000 or http://127.9.0.1:4000");
  });

  it("says so when the machine has no network card at all", async () => {
    const { enter: under } = await namespace(["unshare", "-rn"]);
    expect(await launch(["discover"], { under }).exited).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("--speaker HOST"),
    });

    expect(await launch(["doctor"], { under }).exited).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("No HEOS speaker answered discovery"),
    });

    const server = launch(["--port", "4000", "--data-dir", await temporaryFolder()], { under });
    await server.printed(/No HEOS speaker answered/);
    const ask =
      'fetch("http://127.0.0.1:4000/graphql?query={system{problem}}").then((r) => r.text()).then(console.log)';
    const [program = "", ...args] = under;
    const { stdout } = spawnSync(program, [...args, process.execPath, "-e", ask], { encoding: "utf8" });
    expect(JSON.parse(stdout).data.system.problem).toContain("--speaker HOST");
  });
});

describe.skipIf(!canIsolate || !hasZeroconf)(`mDNS with python-zeroconf as the other side (${REASON})`, () => {
  it("lets that client find the simulator", async () => {
    const { under, switchOn } = await twoNetworks();
    await switchOn(["--mdns"]);
    expect(JSON.parse(await zeroconf(under, "find", "127.9.0.1"))).toMatchObject({
      name: "Living Room._heos-audio._tcp.local.",
      addresses: ["127.9.0.2"],
      port: 10101,
      model: expect.stringMatching(/^Denon/),
      vers: expect.stringMatching(/^\d\.\d+\.\d+$/),
    });
  });

  it("finds a speaker that only it announces, on the CLI's port, and passes over another kind of service", async () => {
    const { under, besideSpeaker, switchOn } = await twoNetworks();
    const [published] = await Promise.all([zeroconf(besideSpeaker, "publish", "127.9.0.2"), switchOn([])]);
    expect(published).toBe("published");
    const server = launch(["--port", "0", "--data-dir", await temporaryFolder()], { under });
    const { stdout } = await launch(["discover", "--json"], { under }).exited;
    expect(JSON.parse(stdout)).toMatchObject([{ host: "127.9.0.2", port: 1255, name: "Living Room" }]);
    await server.printed(/Connected to the speaker at 127\.9\.0\.2:1255/);
  });
});
