import { type AddressInfo, connect } from "node:net";
import { WebSocketServer } from "ws";

// The floor for fan-out: on each volume event from the speaker, one ready-made message goes to every client.

const [speaker = "", message = ""] = process.argv.slice(2);
const bytes = Buffer.from(message);
const [host, port] = speaker.split(":");
const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }, () => {
  console.log(`listening at 127.0.0.1:${(server.address() as AddressInfo).port}`);
});

connect({ host, port: Number(port), noDelay: true })
  .on("data", (chunk) => {
    if (chunk.includes("player_volume_changed"))
      for (const client of server.clients) client.send(bytes, { binary: false });
  })
  .write("heos://system/register_for_change_events?enable=on\r\n");
