import { createServer } from "node:http";

// The floor for a query: read the request, and serialise an object that is ready.
// It is also the floor for starting, so it is plain JavaScript, which needs no loader.

const result = JSON.parse(process.argv[2]);
const server = createServer((request, response) => {
  request.resume().on("end", () => {
    const body = JSON.stringify(result);
    response
      .writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(body) })
      .end(body);
  });
}).listen(0, "127.0.0.1", () => console.log(`listening at 127.0.0.1:${server.address().port}`));
