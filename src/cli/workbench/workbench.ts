import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { distFile } from "../dist-file.ts";
import { attempt, causeOf, Failure } from "../failure.ts";
import { log } from "../report.ts";
import { writeOutput } from "../write-output.ts";

export interface WorkbenchOptions {
  readonly output?: string;
  readonly port?: number;
}

const LOOPBACK = "127.0.0.1";

/** `json2pronom workbench`. */
export async function workbench({ output, port = 0 }: WorkbenchOptions): Promise<void> {
  const path = fileURLToPath(distFile("workbench.html"));
  const page = attempt(`read ${path}`, () => readFileSync(path));
  if (output !== undefined) return writeOutput(output, page);
  process.stdout.write(`http://${LOOPBACK}:${await serve(page, port)}/\n`);
  log("open this address in a browser; Ctrl+C stops the server");
}

/** Serves the page and nothing else. @returns the port. */
async function serve(page: Buffer, port: number): Promise<number> {
  const server = createServer(({ method, url }, response) => {
    if (url?.split("?")[0] !== "/") response.writeHead(404).end();
    else if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else {
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page);
    }
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new Failure(`cannot serve on port ${port}: ${causeOf(error)}`);
  }
  return (server.address() as AddressInfo).port;
}
