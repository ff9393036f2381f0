import { expect, it } from "vitest";
import { TestClock } from "../support/clock.ts";
import { startServer } from "../support/house.ts";

it("loads the demo house without any time passing, and its slow room is slow from then on", async () => {
  const clock = new TestClock();
  const { run } = await startServer(clock, { demo: true });
  const timeToMute = async (room: string) => {
    const startedAt = clock.monotonic();
    await clock.until(run(`mutation { setMuted(player: "${room}", muted: true) { id } }`));
    return clock.monotonic() - startedAt;
  };
  expect(await timeToMute("Office")).toBe(0);
  expect(await timeToMute("Bedroom")).toBeGreaterThanOrEqual(60);
});
