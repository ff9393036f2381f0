import { spawnSync } from "node:child_process";
import { encode } from "uqr";
import { describe, expect, it } from "vitest";
import { homeNetworkFirst } from "../../src/cli/client/pair.ts";
import { clientFor } from "../support/client.ts";
import { startHouse } from "../support/house.ts";
import { launch } from "../support/process.ts";

const TOKENS = { token: "admin-s3cret", controlToken: "a+b/c#d&e=%41", readToken: "read-s3cret" };
const ENV = { HEOS_GRAPHQL_TOKEN: TOKENS.token, HEOS_GRAPHQL_CONTROL_TOKEN: TOKENS.controlToken };

const pair = (url: string, env: Record<string, string>) => launch(["pair", "--url", url], { env }).exited;
const linkIn = (stdout: string) => /^http\S+/m.exec(stdout)?.[0] ?? "";

/** Which squares of the printed code are dark. Each character holds two, one above the other. */
function squaresIn(stdout: string) {
  const lines = stdout.slice(0, stdout.indexOf("\n\n")).split("\n");
  const rows = lines.flatMap((line) => ["█▀", "█▄"].map((light) => [...line].map((each) => !light.includes(each))));
  return rows.slice(0, lines[0]?.length);
}

describe("pair", () => {
  it("prints a link with the control token, and the same as a QR code", async () => {
    const { url, origin } = await startHouse({ server: TOKENS });
    const { code, stdout, stderr } = await pair(url, ENV);
    const link = new URL(linkIn(stdout));
    expect({ code, page: link.origin + link.pathname + link.search }).toEqual({ code: 0, page: `${origin}/` });
    const token = new URLSearchParams(link.hash.slice(1)).get("token") ?? "";
    expect(await clientFor(url, token).run("{ scope }")).toEqual({ scope: "CONTROL" });
    expect(squaresIn(stdout)).toEqual(encode(link.href, { border: 2 }).data);
    expect(stdout + stderr).not.toContain("s3cret");
    expect(stderr).toMatch(/Only this machine can open that address/);
  });

  it.each<[RegExp, Record<string, string>]>([
    [/never the admin token. Set HEOS_GRAPHQL_CONTROL_TOKEN/, { HEOS_GRAPHQL_TOKEN: TOKENS.token }],
    [/never the admin token/, { ...ENV, HEOS_GRAPHQL_CONTROL_TOKEN: TOKENS.token }],
    [/holds the server's admin token/, { HEOS_GRAPHQL_CONTROL_TOKEN: TOKENS.token }],
    [/holds the server's read token/, { HEOS_GRAPHQL_CONTROL_TOKEN: TOKENS.readToken }],
    [/does not know the token in HEOS_GRAPHQL_CONTROL_TOKEN/, { HEOS_GRAPHQL_CONTROL_TOKEN: "old-s3cret" }],
  ])("prints no link, but %s", async (message, env) => {
    const { url } = await startHouse({ server: TOKENS });
    const { code, stdout, stderr } = await pair(url, env);
    expect({ code, stdout, stderr }).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
    expect(stderr).not.toContain("s3cret");
  });

  it("prints the bare address of a server without tokens, under the path of its public URL", async () => {
    const { origin } = await startHouse({ server: { publicUrl: "http://127.0.0.1/heos" } });
    const { stdout } = await launch(["pair"], { env: { ...ENV, HEOS_GRAPHQL_PUBLIC_URL: `${origin}/heos` } }).exited;
    expect(linkIn(stdout)).toBe(`${origin}/heos/`);
  });

  it("puts a home network's address before those of Docker or a VPN", () => {
    const likeliestFirst = ["192.168.1.9", "10.0.0.9", "172.17.0.1"];
    expect(homeNetworkFirst(likeliestFirst.toReversed())).toEqual(likeliestFirst);
  });

  const canMakeNetwork = spawnSync("unshare", ["-rn", "ip", "link", "add", "type", "veth"]).status === 0;
  it.skipIf(!canMakeNetwork)("takes the addresses of the network cards, and warns if no server is there", async () => {
    const cards = `ip link set lo up; ip link add type veth; ip link set veth0 up; ip link set veth1 up
      ip address add 127.9.0.1/24 dev veth0 scope global; ip address add 127.9.0.2/24 dev veth0 scope global
      until ip link show veth0 | grep -q "state UP"; do :; done; exec "$@"`;
    const under = ["unshare", "-rn", "sh", "-ec", cards, "sh"];
    const { code, stdout, stderr } = await launch(["pair"], { env: ENV, under }).exited;
    expect({ code, link: linkIn(stdout) }).toEqual({
      code: 0,
      link: expect.stringMatching("^http://127.9.0.1:4000/#token="),
    });
    expect(stdout).toContain("try --url with http://127.9.0.2:4000/");
    expect(stderr).toMatch(/No server answers at .* --bind 0.0.0.0/);
  });
});
