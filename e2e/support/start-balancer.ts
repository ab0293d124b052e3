import { request as forward } from "node:http";
import { listen } from "../../lib/auth/testing/listen";

const SLICE_BYTES = 100_000;

/** A reverse proxy that gives the instances in `targets` a request each in turn, and upload slices in turn too. */
export async function startBalancer() {
  const targets: string[] = [];
  /** For each slice, the position in `targets` of the instance that took it. */
  const slices: number[] = [];
  let requests = 0;
  const server = await listen((request, response) => {
    const { method, headers, url } = request;
    const isSlice = "next-action" in headers && Number(headers["content-length"]) > SLICE_BYTES;
    const turn = (isSlice ? slices.length : requests++) % targets.length;
    if (isSlice) slices.push(turn);
    const upstream = forward(targets[turn], { method, headers, path: url, agent: false }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
    });
    request.pipe(upstream).on("error", () => response.destroy());
  });
  return { ...server, targets, slices };
}
